/** Paired comparisons of contenders, and what they find, in words. */
@NullMarked
package org.minibucket.bench.report.paired;

import org.jspecify.annotations.NullMarked;
