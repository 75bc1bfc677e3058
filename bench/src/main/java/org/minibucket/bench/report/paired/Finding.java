package org.minibucket.bench.report.paired;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Which contender is better, where, and by how much, in words.
 *
 * @param winner the label that clearly leads, and clearly loses nowhere; else null
 */
public record Finding(
    String experiment, @Nullable String winner, String verdict, List<Point> points) {
  /** One line of the evidence. */
  public record Point(String heading, String text) {}
}
