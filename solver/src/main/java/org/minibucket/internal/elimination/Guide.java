package org.minibucket.internal.elimination;

import org.jspecify.annotations.Nullable;
import org.minibucket.Monitor;
import org.minibucket.Stop;
import org.minibucket.model.Costs;

/**
 * What a search needs from the MB pass. A search works on positions and on scaled costs; this
 * translates both for the monitor.
 */
public record Guide(AugmentedBuckets buckets, Scaling scaling, Monitor monitor) {
  /**
   * Runs MB(i) and reports its lower bound. Returns null if the solve is over: the tables would not
   * fit, a limit was reached, or there is no solution.
   */
  public static @Nullable Guide eliminate(
      String label, Footprint footprint, int i, Scaling scaling, int threads, Monitor monitor) {
    Partitioning plan = footprint.plan(i);
    if (plan.bytes() > monitor.memoryBudget()) {
      String refusal = footprint.refusal(label, plan, monitor.memoryBudget());
      if (!monitor.shouldStop()) {
        monitor.note(refusal);
        monitor.stop(Stop.MEMORY);
      }
      return null;
    }
    AugmentedBuckets buckets = AugmentedBuckets.of(plan, threads, monitor::shouldStop);
    monitor.endPreprocessing();
    if (buckets == null) {
      return null;
    }
    Guide guide = new Guide(buckets, scaling, monitor);
    guide.raiseLowerBound(buckets.lowerBound());
    return monitor.isProved() ? null : guide;
  }

  /** Returns the bytes of the monitor's budget that the tables leave. */
  public long spareMemory() {
    return monitor.memoryBudget() - buckets.plan().bytes();
  }

  /** Returns the least f that cannot lead to a better solution. */
  public long cutoff() {
    long cost = monitor.upperBound();
    // True costs are multiples of the factor, so anything above the next better one is too much.
    long cutoff = cost == 0 ? 0 : Costs.add(Costs.multiply(cost - 1, scaling.factor()), 1);
    return Math.min(cutoff, scaling.problem().top());
  }

  /** Reports that every open node has at least this f. */
  public void raiseLowerBound(long f) {
    long factor = scaling.factor();
    monitor.raiseLowerBound(f >= cutoff() ? Costs.HARD : (f + factor - 1) / factor);
  }

  /** Offers an assignment by position. */
  public void offer(int[] assignment) {
    monitor.offer(buckets.plan().ordered().restore(assignment));
  }
}
