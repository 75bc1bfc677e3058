package org.minibucket.bench.report.scores;

/**
 * One result of a measurement.
 *
 * @param mode JMH's short name for it
 * @param error half of JMH's 99.9% interval; NaN with under three samples
 */
public record Score(Key key, String mode, long samples, double value, double error, String unit) {
  /** JMH's unit for a count of events. */
  public static final String COUNT = "#";

  /** The chance that JMH's interval misses. */
  static final double ALPHA = 0.001;

  /** Names a result. The metric is empty for the benchmark's own, or a counter or a profile. */
  public record Key(Measurement measurement, String metric) {
    public String label() {
      String name = measurement.benchmark() + (metric.isEmpty() ? "" : ":" + metric);
      return (name + " " + measurement.setting()).strip();
    }
  }

  /** Returns whether this counts events, such as bytes, rather than measuring a speed. */
  public boolean isCount() {
    return unit.equals(COUNT);
  }

  /** Returns the power of the value that is higher when it is better: 1 for a rate, else -1. */
  public int direction() {
    return mode.equals("thrpt") && !isCount() ? 1 : -1;
  }
}
