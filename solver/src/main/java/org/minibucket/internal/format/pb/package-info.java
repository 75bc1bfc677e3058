/** Reads the pseudo-Boolean formats opb, wbo and qpbo. */
@NullMarked
package org.minibucket.internal.format.pb;

import org.jspecify.annotations.NullMarked;
