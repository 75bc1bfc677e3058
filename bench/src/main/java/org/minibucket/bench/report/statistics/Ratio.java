package org.minibucket.bench.report.statistics;

import java.util.stream.DoubleStream;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.StatUtils;

/**
 * The geometric mean of paired ratios, with Student's interval on their logarithms.
 *
 * @param mean NaN without a pair
 * @param error the standard error of the mean logarithm; NaN with fewer than two pairs
 */
public record Ratio(int pairs, double mean, double error) {
  public static Ratio of(DoubleStream ratios) {
    double[] logs = ratios.map(Math::log).toArray();
    double error = logs.length < 2 ? Double.NaN : Math.sqrt(StatUtils.variance(logs) / logs.length);
    return new Ratio(logs.length, Math.exp(StatUtils.mean(logs)), error);
  }

  /** Returns the ratios the other way round. */
  public Ratio inverse() {
    return new Ratio(pairs, 1 / mean, error);
  }

  /** Returns the lower end of the interval that misses the true ratio with a chance of alpha. */
  public double low(double alpha) {
    return mean / factor(alpha);
  }

  /** Returns the upper end of that interval. */
  public double high(double alpha) {
    return mean * factor(alpha);
  }

  private double factor(double alpha) {
    return pairs < 2
        ? Double.NaN
        : Math.exp(
            error * new TDistribution(null, pairs - 1).inverseCumulativeProbability(1 - alpha / 2));
  }
}
