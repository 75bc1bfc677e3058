/** Reads wcsp. */
@NullMarked
package org.minibucket.internal.format.wcsp;

import org.jspecify.annotations.NullMarked;
