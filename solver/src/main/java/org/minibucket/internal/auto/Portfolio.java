package org.minibucket.internal.auto;

import org.minibucket.Monitor;
import org.minibucket.Options;
import org.minibucket.internal.Resumable;
import org.minibucket.internal.consistency.HybridBestFirst;
import org.minibucket.internal.local.Breakout;
import org.minibucket.internal.search.AndOrRounds;
import org.minibucket.model.Problem;

/** Local search, AND/OR search and soft arc consistency on one monitor. */
final class Portfolio implements Resumable {
  private static final long SHORTEST_SLICE = 200_000;
  private static final long LONGEST_SLICE = 20_000_000;
  private static final double EDAC = Double.parseDouble(System.getProperty("edac", "0.5"));

  private final Monitor monitor;
  private final int threads;
  private final AndOrRounds rounds;
  private final Method local;
  private final Method andOr;
  private final Method consistency;
  private long localNanosToBest;

  Portfolio(Problem problem, Monitor monitor, Options options) {
    this.monitor = monitor;
    threads = options.threads();
    rounds =
        new AndOrRounds(
            problem,
            monitor,
            options.seed(),
            monitor.memoryBudget() / 4 * 3,
            Math.max(1, threads - 1));
    local = new Method(new Breakout(problem, Breakout.Weights.TUPLES, options.seed(), monitor));
    andOr = new Method(rounds);
    consistency = new Method(new HybridBestFirst(problem, monitor));
    if (!HybridBestFirst.supports(problem) || EDAC == 0) {
      consistency.retire();
    }
    if (EDAC == 1) {
      andOr.retire();
    }
  }

  @Override
  public boolean advance(long nanos) {
    long start = System.nanoTime();
    do {
      step(local.orDueBefore(andOr).orDueBefore(consistency));
    } while (goesOn() && System.nanoTime() - start < nanos);
    return goesOn();
  }

  private boolean goesOn() {
    return !monitor.shouldStop() && (andOr.isActive() || consistency.isActive());
  }

  private void step(Method method) {
    long slice = Math.max(SHORTEST_SLICE, Math.min(method.nanos() / 4, LONGEST_SLICE));
    if (method == local) {
      long before = monitor.upperBound();
      local.run(slice, local.nanos() <= 4 * localNanosToBest ? 0.2 : 0.03);
      localNanosToBest = monitor.upperBound() < before ? local.nanos() : localNanosToBest;
    } else {
      method.run(slice, method == andOr ? 1 - EDAC : EDAC);
    }
  }
}
