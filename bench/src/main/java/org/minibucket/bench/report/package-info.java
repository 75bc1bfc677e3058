/**
 * Turns the files of a run into tables, curves, figures and a page. {@link
 * org.minibucket.bench.report.Reports} is the only entry point.
 */
@NullMarked
package org.minibucket.bench.report;

import org.jspecify.annotations.NullMarked;
