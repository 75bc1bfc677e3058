/** Variable orderings and pseudo trees. */
@NullMarked
package org.minibucket.internal.order;

import org.jspecify.annotations.NullMarked;
