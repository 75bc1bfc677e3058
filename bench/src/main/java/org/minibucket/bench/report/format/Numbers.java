package org.minibucket.bench.report.format;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;

/** Numbers as text, the same in every locale. */
public final class Numbers {
  /** Stands before a value that a limit has cut off. */
  public static final String AT_LEAST = "≥";

  private Numbers() {}

  /** Returns a finite value with at most so many significant digits, and no exponent. */
  public static String significant(double value, int digits) {
    return BigDecimal.valueOf(value)
        .round(new MathContext(digits))
        .stripTrailingZeros()
        .toPlainString();
  }

  /** Returns a time for a table; a dash, as in the paper, if there is none. */
  public static String seconds(double value) {
    return Double.isFinite(value) ? significant(value, value < 1 ? 2 : 3) : "-";
  }

  /** Returns a whole percentage. Only none rounds to 0, and only all to 100. */
  public static String percent(double value) {
    long whole = Math.round(value);
    return Long.toString(value > 0 && value < 100 ? Math.max(1, Math.min(99, whole)) : whole);
  }

  public static String tenths(double value) {
    return String.format(Locale.ROOT, "%.1f", value);
  }

  public static String probability(double p) {
    return p < 0.001 ? "p<0.001" : "p=" + significant(p, 2);
  }

  public static String grouped(long count) {
    return String.format(Locale.ROOT, "%,d", count);
  }

  /** Returns a count with its noun, which must take a regular plural. */
  public static String count(long count, String noun) {
    return grouped(count) + " " + noun + (count == 1 ? "" : "s");
  }

  /** Returns a cost or a mean of costs for a table; a dash if there is none. */
  public static String cost(double value) {
    if (!Double.isFinite(value)) {
      return "-";
    }
    return Math.abs(value) < 1e4
        ? significant(value, 5)
        : String.format(Locale.ROOT, "%.0f", value);
  }

  /** Returns a gap as a percentage; a dash if there is none. */
  public static String gap(double fraction) {
    return Double.isFinite(fraction)
        ? significant(100 * fraction, fraction < 0.1 ? 2 : 3) + "%"
        : "-";
  }
}
