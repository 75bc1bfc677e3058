package org.minibucket;

import java.util.OptionalInt;

/** Immutable parameters of an algorithm. A solver ignores those it has no use for. */
public final class Options {
  private static final Options DEFAULTS = new Options(0, Ordering.MIN_DEGREE, false, 1, 1);

  private final int bound;
  private final Ordering ordering;
  private final boolean momentMatching;
  private final long seed;
  private final int threads;

  private Options(int bound, Ordering ordering, boolean momentMatching, long seed, int threads) {
    this.bound = bound;
    this.ordering = ordering;
    this.momentMatching = momentMatching;
    this.seed = seed;
    this.threads = threads;
  }

  /**
   * Returns: an i-bound of the solver's choice, min-degree, no moment matching, seed 1, 1 thread.
   */
  public static Options defaults() {
    return DEFAULTS;
  }

  /** Sets the most variables of a mini-bucket, the bucket's own variable included. */
  public Options withIBound(int i) {
    if (i < 1) {
      throw new IllegalArgumentException("the i-bound must be at least 1, not " + i);
    }
    return new Options(i, ordering, momentMatching, seed, threads);
  }

  /** Sets the variable ordering of BE, MB, BBMB and BFMB. */
  public Options withOrdering(Ordering rule) {
    return new Options(bound, rule, momentMatching, seed, threads);
  }

  /** Sets whether MB, BBMB and BFMB tighten their mini-buckets by moment matching. */
  public Options withMomentMatching(boolean on) {
    return new Options(bound, ordering, on, seed, threads);
  }

  /** Sets the seed of all random choices. */
  public Options withSeed(long value) {
    return new Options(bound, ordering, momentMatching, value, threads);
  }

  /** Sets the most threads that a solver may keep busy. */
  public Options withThreads(int count) {
    if (count < 1) {
      throw new IllegalArgumentException("threads must be at least 1, not " + count);
    }
    return new Options(bound, ordering, momentMatching, seed, count);
  }

  /** Returns the i-bound, or nothing if the solver is to choose. */
  public OptionalInt iBound() {
    return bound == 0 ? OptionalInt.empty() : OptionalInt.of(bound);
  }

  /** Returns the variable ordering. */
  public Ordering ordering() {
    return ordering;
  }

  /** Returns whether moment matching is on. */
  public boolean momentMatching() {
    return momentMatching;
  }

  /** Returns the seed. */
  public long seed() {
    return seed;
  }

  /** Returns the number of threads. */
  public int threads() {
    return threads;
  }
}
