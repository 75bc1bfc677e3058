/** Partial forward checking with directed arc-inconsistency counts. */
@NullMarked
package org.minibucket.internal.propagation;

import org.jspecify.annotations.NullMarked;
