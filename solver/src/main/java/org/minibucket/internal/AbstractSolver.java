package org.minibucket.internal;

import org.minibucket.BoundListener;
import org.minibucket.Limits;
import org.minibucket.Monitor;
import org.minibucket.Options;
import org.minibucket.Result;
import org.minibucket.Solver;
import org.minibucket.model.Problem;

/** Sets up the monitor and applies the evidence, so that no algorithm has to. */
public abstract class AbstractSolver implements Solver {
  @Override
  public final Result solve(
      Problem problem, Options options, Limits limits, BoundListener listener) {
    Monitor monitor = new Monitor(problem, limits, listener);
    run(Conditioning.apply(problem), options, monitor);
    return monitor.result();
  }

  /**
   * Runs the algorithm. The problem has no evidence, and no variable with one value is in a scope.
   * Any cost of {@code monitor.upperBound()} or more forbids.
   */
  protected abstract void run(Problem problem, Options options, Monitor monitor);
}
