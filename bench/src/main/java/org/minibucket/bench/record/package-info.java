/** The stored form of a run: {@code run.json} and the trial log. Component names are JSON keys. */
@NullMarked
package org.minibucket.bench.record;

import org.jspecify.annotations.NullMarked;
