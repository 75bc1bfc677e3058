/** Reads cfn. */
@NullMarked
package org.minibucket.internal.format.cfn;

import org.jspecify.annotations.NullMarked;
