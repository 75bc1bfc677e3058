/** The default solver, which combines the others. */
@NullMarked
package org.minibucket.internal.auto;

import org.jspecify.annotations.NullMarked;
