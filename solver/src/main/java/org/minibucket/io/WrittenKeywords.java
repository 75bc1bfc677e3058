package org.minibucket.io;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.minibucket.model.Cardinality;
import org.minibucket.model.WeightedSum;

/** The keywords in which global functions are written: the knapsacks, alldiff and gcc. */
final class WrittenKeywords {
  /** One side of a hard sum: its weights, times a sign, add up to at least the capacity. */
  record Knapsack(int sign, long capacity) {}

  private WrittenKeywords() {}

  /** Returns the sides of a sum that can be violated. */
  static List<Knapsack> knapsacks(WeightedSum sum) {
    List<Knapsack> sides = new ArrayList<>();
    if (sum.least() < sum.min()) {
      sides.add(new Knapsack(1, sum.min()));
    }
    if (sum.greatest() > sum.max()) {
      sides.add(new Knapsack(-1, -sum.max()));
    }
    return sides;
  }

  static boolean isAllDifferent(Cardinality counts) {
    return IntStream.range(0, counts.symbolCount())
        .allMatch(s -> counts.min(s) <= 0 && counts.max(s) == 1);
  }

  /** Returns each value with its least and its greatest count, between separators. */
  static List<String> bounds(Cardinality counts, String separator) {
    List<String> bounds = new ArrayList<>();
    for (int s = 0; s < counts.symbolCount(); s++) {
      int min = Math.max(0, counts.min(s));
      bounds.add(
          s + separator + min + separator + Math.max(min, Math.min(counts.max(s), counts.arity())));
    }
    return bounds;
  }
}
