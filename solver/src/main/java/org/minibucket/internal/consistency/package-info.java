/** Search that maintains soft arc consistency, and the reductions that come before it. */
@NullMarked
package org.minibucket.internal.consistency;

import org.jspecify.annotations.NullMarked;
