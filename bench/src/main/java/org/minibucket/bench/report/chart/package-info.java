/**
 * Draws a {@link org.minibucket.bench.report.chart.Figure} with XChart, as compact SVG and PDF.
 * Internal to the reports; it knows nothing of trials.
 */
@NullMarked
package org.minibucket.bench.report.chart;

import org.jspecify.annotations.NullMarked;
