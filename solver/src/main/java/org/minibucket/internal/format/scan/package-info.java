/** From the bytes of a problem file to its tokens, with the limits and faults of all readers. */
@NullMarked
package org.minibucket.internal.format.scan;

import org.jspecify.annotations.NullMarked;
