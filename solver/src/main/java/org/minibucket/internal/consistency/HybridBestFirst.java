package org.minibucket.internal.consistency;

import org.jspecify.annotations.Nullable;
import org.minibucket.Monitor;
import org.minibucket.internal.Meter;
import org.minibucket.internal.Resumable;
import org.minibucket.model.Problem;

/**
 * Hybrid best-first search (Allouche, de Givry, Katsirelos, Schiex and Zytnicki, CP 2015) that
 * maintains EDAC, on the {@link Reduction} of a problem. It finds an optimal solution, and raises
 * the monitor's lower bound on the way.
 *
 * <p>The problem must have no evidence, and be {@linkplain #supports supported}. Time is
 * exponential in the number of variables. Space is linear in the problem for each level of the
 * tree, plus an open list that stays within the memory budget. A node is one decision with its
 * propagation, and a unit of work is one value or tuple that propagation visits.
 */
public final class HybridBestFirst implements Resumable {
  /** The open list takes at most one in this many of the bytes that the network leaves. */
  private static final int OPEN_LIST_SHARE = 4;

  private record Prepared(
      Reduction reduction, Propagator propagator, TreeSearch tree, long trailBytes) {}

  private final Problem problem;
  private final Monitor monitor;
  private final Meter meter;
  private @Nullable Prepared prepared;
  private boolean outOfMemory;
  private long chargedWork;
  private long reportedBound;

  /** Does no work: the first {@link #advance} builds the network. */
  public HybridBestFirst(Problem problem, Monitor monitor) {
    this.problem = problem;
    this.monitor = monitor;
    meter = new Meter(monitor);
  }

  /** Returns whether the problem's top is at most 2^58, which leaves room to move costs about. */
  public static boolean supports(Problem problem) {
    return problem.top() <= Network.MAX_TOP;
  }

  /** Returns whether the search gave up because it would not fit the memory budget. */
  public boolean isOutOfMemory() {
    return outOfMemory;
  }

  @Override
  public boolean advance(long nanos) {
    meter.startSlice(nanos);
    if (outOfMemory || !prepare()) {
      return false;
    }
    Prepared search = prepared;
    while (search != null && step(search)) {
      outOfMemory = search.propagator.nodes.store.trailBytes() > search.trailBytes;
      search = outOfMemory ? null : search;
    }
    prepared = search;
    meter.flush();
    return !outOfMemory && !monitor.shouldStop();
  }

  /** Builds the network unless that is done, and returns whether the search can go on. */
  boolean prepare() {
    if (monitor.shouldStop()) {
      return false;
    }
    if (prepared != null) {
      return true;
    }
    long top = Math.min(monitor.upperBound(), problem.top());
    long budget = monitor.memoryBudget();
    outOfMemory = Reduction.bytes(problem) > budget;
    if (outOfMemory) {
      return false;
    }
    Reduction reduction = Reduction.of(problem, top);
    NetworkBuilder builder = new NetworkBuilder(reduction.problem(), top);
    outOfMemory = builder.bytes() > budget;
    if (outOfMemory) {
      return false;
    }
    long spare = budget - builder.bytes();
    long openBytes = spare / OPEN_LIST_SHARE;
    Propagator propagator = builder.build();
    Branching branching =
        new Branching(propagator.nodes, Priorities.greatestCost(reduction.problem()));
    TreeSearch tree = new TreeSearch(propagator, branching, openBytes);
    prepared = new Prepared(reduction, propagator, tree, spare - openBytes);
    return true;
  }

  /** Explores a node if the meter allows. Its work is known only afterwards, so the next pays. */
  private boolean step(Prepared search) {
    NodeConsistency nodes = search.propagator.nodes;
    if (!meter.charge(nodes.work - chargedWork + 1)) {
      return false;
    }
    chargedWork = nodes.work;
    TreeSearch tree = search.tree;
    tree.step(Math.min(monitor.upperBound(), nodes.upperBound));
    if (tree.isAtSolution() || tree.lowerBound() > reportedBound) {
      return report(search);
    }
    return true;
  }

  private boolean report(Prepared search) {
    meter.flush();
    if (search.tree.isAtSolution()) {
      monitor.offer(search.reduction.extend(search.propagator.eliminator.solution()));
    }
    reportedBound = search.tree.lowerBound();
    monitor.raiseLowerBound(reportedBound);
    return !monitor.shouldStop();
  }
}
