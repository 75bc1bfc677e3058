/** Reads {@code experiments.yaml} into a resolved plan. */
@NullMarked
package org.minibucket.bench.plan;

import org.jspecify.annotations.NullMarked;
