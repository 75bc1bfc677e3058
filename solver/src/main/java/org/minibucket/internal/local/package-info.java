/** Stochastic local search. */
@NullMarked
package org.minibucket.internal.local;

import org.jspecify.annotations.NullMarked;
