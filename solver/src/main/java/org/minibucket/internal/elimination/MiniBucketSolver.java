package org.minibucket.internal.elimination;

import java.util.OptionalInt;
import org.minibucket.Monitor;
import org.minibucket.Options;
import org.minibucket.Stop;
import org.minibucket.internal.AbstractSolver;
import org.minibucket.internal.order.GreedyOrder;
import org.minibucket.internal.order.OrderedProblem;
import org.minibucket.model.Problem;

/** The first step of BE, MB, BBMB and BFMB: order, partition, check the memory, eliminate. */
public abstract class MiniBucketSolver extends AbstractSolver {
  /** Without an i-bound, take the largest whose tables fit in this: a second's work or so. */
  private static final long DEFAULT_TABLE_BYTES = 256 << 20;

  @Override
  public boolean usesIBound() {
    return true;
  }

  @Override
  protected final void run(Problem problem, Options options, Monitor monitor) {
    int[] order = GreedyOrder.of(problem, options.ordering(), monitor::shouldStop);
    if (monitor.shouldStop()) {
      return;
    }
    Scaling scaling =
        options.momentMatching() ? Scaling.of(problem, problem.top()) : Scaling.none(problem);
    Footprint footprint =
        new Footprint(new OrderedProblem(scaling.problem(), order), options.momentMatching());
    long budget = monitor.memoryBudget();
    OptionalInt asked = usesIBound() ? options.iBound() : OptionalInt.of(Integer.MAX_VALUE);
    int i =
        asked.isPresent()
            ? asked.getAsInt()
            : Math.max(
                1,
                footprint.largestFitting(
                    Math.min(budget / 2, DEFAULT_TABLE_BYTES), monitor::shouldStop));
    Partitioning plan = footprint.plan(i);
    if (plan.bytes() > budget) {
      String algorithm = usesIBound() ? name() + " at i=" + i : name();
      monitor.note(footprint.refusal(algorithm, plan, budget, monitor::shouldStop));
      monitor.stop(Stop.MEMORY);
      return;
    }
    AugmentedBuckets buckets = AugmentedBuckets.of(plan, options.threads(), monitor::shouldStop);
    monitor.endPreprocessing();
    if (buckets != null) {
      Guide guide = new Guide(buckets, scaling, monitor);
      guide.raiseLowerBound(buckets.lowerBound());
      if (!monitor.isProved()) {
        finish(guide, budget - plan.bytes());
      }
    }
  }

  /** Goes on from the augmented buckets, with so many bytes to spare. */
  protected abstract void finish(Guide guide, long memory);
}
