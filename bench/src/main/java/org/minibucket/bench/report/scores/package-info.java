/** The scores of microbenchmarks, the speed-ups that follow from them, and their files. */
@NullMarked
package org.minibucket.bench.report.scores;

import org.jspecify.annotations.NullMarked;
