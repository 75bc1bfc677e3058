/** Microbenchmarks, the plain baselines they are compared with, and their runner. */
@NullMarked
package org.minibucket.bench.jmh;

import org.jspecify.annotations.NullMarked;
