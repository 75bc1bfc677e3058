package org.minibucket.bench.report.chart;

import java.util.List;

/**
 * A forest plot: ratios with their intervals, one below the other, on a logarithmic axis.
 *
 * @param axis the title of that axis
 */
public record Forest(String title, String axis, List<Row> rows) {
  /**
   * One positive ratio.
   *
   * @param group the heading, which neighbouring rows share
   * @param low NaN, like {@code high}, if there is no interval
   * @param summary whether it sums up its group, and is drawn as a diamond
   * @param hollow whether its marker is left empty
   */
  public record Row(
      String group,
      String label,
      double value,
      double low,
      double high,
      boolean summary,
      boolean hollow) {}
}
