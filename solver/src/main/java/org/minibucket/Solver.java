package org.minibucket;

import org.minibucket.model.Problem;

/**
 * An algorithm. Solvers hold no state, so one serves many threads, and they print nothing.
 *
 * <p>To add one, implement this interface with the help of a {@link Monitor}, and name the class in
 * {@code META-INF/services/org.minibucket.Solver}.
 */
public interface Solver {
  /** Returns the name under which {@link Solvers#named} finds this solver. */
  String name();

  /**
   * Solves a problem until the algorithm ends or a limit stops it.
   *
   * @throws UnsupportedProblemException if the algorithm does not apply to the problem
   */
  Result solve(Problem problem, Options options, Limits limits, BoundListener listener);

  /** Solves a problem with the default options, under limits. */
  default Result solve(Problem problem, Limits limits) {
    return solve(problem, Options.defaults(), limits, BoundListener.NONE);
  }

  /** Solves a problem with the default options and no limits. */
  default Result solve(Problem problem) {
    return solve(problem, Limits.none());
  }

  /** Returns whether the solver, left without limits, ends with a proof. */
  default boolean isComplete() {
    return true;
  }

  /** Returns whether the solver reads {@link Options#iBound()}. */
  default boolean usesIBound() {
    return false;
  }

  /** Returns whether the solver reads {@link Options#seed()}. */
  default boolean isRandomized() {
    return false;
  }
}
