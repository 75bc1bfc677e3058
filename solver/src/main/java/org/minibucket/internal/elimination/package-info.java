/** Bucket and mini-bucket elimination, their kernel, and the heuristic they yield. */
@NullMarked
package org.minibucket.internal.elimination;

import org.jspecify.annotations.NullMarked;
