/** Solvers, their limits and their results. Start at {@link org.minibucket.Solvers}. */
@NullMarked
package org.minibucket;

import org.jspecify.annotations.NullMarked;
