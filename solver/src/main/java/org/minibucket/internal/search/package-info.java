/** Search guided by mini-buckets. */
@NullMarked
package org.minibucket.internal.search;

import org.jspecify.annotations.NullMarked;
