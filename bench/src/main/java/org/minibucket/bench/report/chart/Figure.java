package org.minibucket.bench.report.chart;

import java.util.List;

/**
 * What a figure shows.
 *
 * @param name the name of its files, without extension
 * @param title above the plot; a long one is wrapped
 * @param x the horizontal axis
 * @param y the vertical axis
 * @param series what is drawn, in order; one without points is only in the legend
 */
public record Figure(String name, String title, Axis x, Axis y, List<Series> series) {

  /** An axis: its title with the unit, the name of its CSV column, and its scale. */
  public record Axis(String title, String column, Scale scale) {}

  /** How values map to positions. */
  public enum Scale {
    /** Whole decades around the values, which must be positive. */
    LOGARITHMIC,
    /** From 0 to 100. */
    PERCENT,
    /** Whole numbers. */
    COUNT,
    /** From the least value to the greatest. */
    LINEAR,
    /** From 0 to the greatest value. */
    FROM_ZERO
  }

  /** How the points of a series are joined. */
  public enum Trace {
    /** By straight lines. */
    LINE,
    /** By dashed straight lines. */
    DASHED,
    /** By dotted straight lines. */
    DOTTED,
    /** By straight lines, with a marker on only a few of the points. */
    CURVE,
    /** Like a curve, but by steps: a value holds until the next point. */
    STEPS,
    /** Not at all. */
    POINTS,
    /** By a thin line without markers or legend entry, such as a diagonal. */
    GUIDE
  }

  /** One point of a series. */
  public record Point(double x, double y) {}

  /** Points with a label, a colour as 0xRRGGBB and the number of a marker shape. */
  public record Series(String label, int rgb, int marker, Trace trace, List<Point> points) {}
}
