package org.minibucket.bench.report.statistics;

import java.util.stream.DoubleStream;

/** Benjamini and Hochberg's rule. Among many tests, some pass a plain 5% level by chance. */
public final class BenjaminiHochberg {
  private static final double FALSE_DISCOVERY_RATE = 0.05;

  private BenjaminiHochberg() {}

  /** Returns the greatest p-value that counts as a discovery; -1 if none does. */
  public static double threshold(DoubleStream pValues) {
    double[] sorted = pValues.sorted().toArray();
    for (int rank = sorted.length; rank > 0; rank--) {
      if (sorted[rank - 1] <= FALSE_DISCOVERY_RATE * rank / sorted.length) {
        return sorted[rank - 1];
      }
    }
    return -1;
  }
}
