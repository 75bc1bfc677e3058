/** Reads XCSP 2.1. */
@NullMarked
package org.minibucket.internal.format.xcsp;

import org.jspecify.annotations.NullMarked;
