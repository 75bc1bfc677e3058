package org.minibucket.model;

/** Arithmetic on costs, which are non-negative longs. */
public final class Costs {
  /** The cost of a forbidden tuple, and of any assignment that is not a solution. */
  public static final long HARD = Long.MAX_VALUE;

  private Costs() {}

  /** Returns the sum of two costs, or {@link #HARD} if it overflows. */
  public static long add(long a, long b) {
    long sum = a + b;
    return sum < 0 ? HARD : sum;
  }

  /** Returns the product of two non-negative numbers, or {@link #HARD} if it overflows. */
  public static long multiply(long a, long b) {
    long product = a * b;
    return Math.multiplyHigh(a, b) != 0 || product < 0 ? HARD : product;
  }
}
