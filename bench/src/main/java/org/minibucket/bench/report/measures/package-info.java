/** Any measure of a trial, by any factor of a plan: means, paired samples and rankings. */
@NullMarked
package org.minibucket.bench.report.measures;

import org.jspecify.annotations.NullMarked;
