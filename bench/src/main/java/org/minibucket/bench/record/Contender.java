package org.minibucket.bench.record;

import org.jspecify.annotations.Nullable;
import org.minibucket.Options;
import org.minibucket.Ordering;

/**
 * An algorithm with its parameters and limits. Label and i-bound identify it within a row.
 *
 * @param label the algorithm, or the name that the plan gives, and then whatever but the i-bound
 *     tells it from its variants: {@code bbmb}, {@code bbmb min-fill}
 * @param algorithm as in {@code --algorithm}; for other people's solvers, the name in the plan
 * @param seed the seed of the first repeat; each further one adds 1
 */
public record Contender(
    String label,
    String algorithm,
    @Nullable Integer iBound,
    Ordering ordering,
    boolean momentMatching,
    int threads,
    long seed,
    int repeats,
    Budget limits,
    Program program) {

  /** Returns one of our algorithms with the default options. */
  public static Contender of(String algorithm, @Nullable Integer iBound, Budget limits) {
    return new Contender(
        algorithm,
        algorithm,
        iBound,
        Ordering.MIN_DEGREE,
        false,
        1,
        1,
        1,
        limits,
        Program.BUILT_IN);
  }

  /** Returns the options of a repeat, counted from 0. */
  public Options options(int repeat) {
    Options options =
        Options.defaults()
            .withOrdering(ordering)
            .withMomentMatching(momentMatching)
            .withThreads(threads)
            .withSeed(seed + repeat);
    return iBound == null ? options : options.withIBound(iBound);
  }

  /** Returns the label with the i-bound, as in {@code bbmb(4)}. */
  public String displayName() {
    return iBound == null ? label : label + "(" + iBound + ")";
  }
}
