package org.minibucket.internal.elimination;

import org.minibucket.Monitor;
import org.minibucket.model.Costs;

/**
 * What a search needs from the MB pass. A search works on positions and on scaled costs; this
 * translates both for the monitor.
 */
public record Guide(AugmentedBuckets buckets, Scaling scaling, Monitor monitor) {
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
