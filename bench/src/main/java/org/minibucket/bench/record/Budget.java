package org.minibucket.bench.record;

import java.time.Duration;
import org.jspecify.annotations.Nullable;
import org.minibucket.Limits;

/**
 * The limits of a trial; null for none.
 *
 * @param seconds wall-clock time
 * @param memory bytes
 * @param stopAtOptimum whether the solver is told the reference optimum as its target
 */
public record Budget(
    @Nullable Double seconds, @Nullable Long work, long memory, boolean stopAtOptimum) {

  /** Returns the limits for a solver, without a target. */
  public Limits toLimits() {
    Limits limits = Limits.none().withMemory(memory);
    if (seconds != null) {
      limits = limits.withTime(Duration.ofNanos(Math.round(seconds * 1e9)));
    }
    return work == null ? limits : limits.withWork(work);
  }
}
