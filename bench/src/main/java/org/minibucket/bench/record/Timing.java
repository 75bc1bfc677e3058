package org.minibucket.bench.record;

import org.jspecify.annotations.Nullable;

/**
 * The times of a trial, in seconds.
 *
 * @param total wall-clock time by the harness's clock; the whole process for a program
 * @param cpu CPU time, if it could be measured
 * @param solver the solving time by the solver's own account, if it gives one
 * @param bestFound when the assignment was found; 0 without one
 */
public record Timing(
    double total,
    @Nullable Double cpu,
    @Nullable Double solver,
    double preprocess,
    double bestFound) {

  /** Returns the times of a trial of which only the length is known. */
  public static Timing of(double total) {
    return new Timing(total, null, null, 0, 0);
  }
}
