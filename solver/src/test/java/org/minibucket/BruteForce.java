package org.minibucket;

import java.util.function.Consumer;
import org.minibucket.model.Costs;
import org.minibucket.model.Problem;

/** The oracle of the tests: looks at every assignment. */
public final class BruteForce {
  private BruteForce() {}

  /** Returns the least cost, or {@code Costs.HARD} without a solution. */
  public static long optimum(Problem problem) {
    long[] best = {Costs.HARD};
    forEachAssignment(problem, values -> best[0] = Math.min(best[0], problem.cost(values)));
    return best[0];
  }

  public static void forEachAssignment(Problem problem, Consumer<int[]> action) {
    int[] values = new int[problem.variableCount()];
    int x;
    do {
      action.accept(values);
      for (x = 0; x < values.length && ++values[x] == problem.domainSize(x); x++) {
        values[x] = 0;
      }
    } while (x < values.length);
  }
}
