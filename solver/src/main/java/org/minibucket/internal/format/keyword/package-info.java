/** The cost functions that wcsp and cfn give by a keyword, as tables, sums, counts and automata. */
@NullMarked
package org.minibucket.internal.format.keyword;

import org.jspecify.annotations.NullMarked;
