package org.minibucket.bench.report.statistics;

import java.util.List;
import org.apache.commons.math3.distribution.TDistribution;

/**
 * A positive quantity with Student's interval on its logarithm. Independent estimates combine by
 * Welch's rule.
 *
 * @param log the logarithm of the value; NaN if there is none
 * @param variance the squared standard error of that logarithm; NaN if it is unknown
 * @param freedom the degrees of freedom of that variance
 */
public record Estimate(double log, double variance, double freedom) {
  public static Estimate of(Ratio sample) {
    return new Estimate(
        Math.log(sample.mean()), sample.error() * sample.error(), sample.pairs() - 1.0);
  }

  /** Recovers an estimate from a mean and half the width of its interval at the level alpha. */
  public static Estimate ofInterval(double mean, double halfWidth, long samples, double alpha) {
    double error = halfWidth / quantile(samples - 1, alpha) / mean;
    return new Estimate(Math.log(mean), error * error, samples - 1.0);
  }

  /**
   * Returns the geometric mean of just these quantities: how they differ is no part of its error.
   */
  public static Estimate geometricMean(List<Estimate> parts) {
    return product(parts).power(1.0 / parts.size());
  }

  public Estimate over(Estimate other) {
    return product(List.of(this, other.power(-1)));
  }

  public Estimate power(double exponent) {
    return new Estimate(exponent * log, exponent * exponent * variance, freedom);
  }

  /** Returns the value, or NaN if there is none. */
  public double value() {
    return Double.isFinite(log) ? Math.exp(log) : Double.NaN;
  }

  /** Returns the lower end of the interval that misses the true value with a chance of alpha. */
  public double low(double alpha) {
    return value() / factor(alpha);
  }

  /** Returns the upper end of that interval. */
  public double high(double alpha) {
    return value() * factor(alpha);
  }

  private double factor(double alpha) {
    return variance == 0 ? 1 : Math.exp(Math.sqrt(variance) * quantile(freedom, alpha));
  }

  private static Estimate product(List<Estimate> parts) {
    double log = 0;
    double variance = 0;
    double spread = 0;
    for (Estimate part : parts) {
      log += part.log;
      variance += part.variance;
      spread += part.variance == 0 ? 0 : part.variance * part.variance / part.freedom;
    }
    return new Estimate(log, variance, variance * variance / spread);
  }

  private static double quantile(double freedom, double alpha) {
    return freedom > 0 && Double.isFinite(freedom)
        ? new TDistribution(null, freedom).inverseCumulativeProbability(1 - alpha / 2)
        : Double.NaN;
  }
}
