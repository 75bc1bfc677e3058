/** A problem while it is being read: signed and decimal costs, names, and auxiliary variables. */
@NullMarked
package org.minibucket.internal.format.draft;

import org.jspecify.annotations.NullMarked;
