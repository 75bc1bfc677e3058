package org.minibucket.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.minibucket.model.CostFunction;
import org.minibucket.model.Problem;

/** Step 2 of Figures 2 and 3 for observed variables: assigns them in every function. */
public final class Conditioning {
  private Conditioning() {}

  /**
   * Returns the problem with observed and one-valued variables removed from all scopes. They keep
   * their index, and have the single value 0.
   */
  public static Problem apply(Problem problem) {
    int[] sizes = problem.domainSizes();
    int[] fixed = new int[sizes.length];
    boolean any = false;
    for (int x = 0; x < sizes.length; x++) {
      fixed[x] = sizes[x] == 1 ? 0 : problem.observedValue(x);
      if (fixed[x] != Problem.UNOBSERVED) {
        sizes[x] = 1;
        any = true;
      }
    }
    if (!any) {
      return problem;
    }
    List<CostFunction> functions = new ArrayList<>();
    for (CostFunction function : problem.functions()) {
      functions.add(restrict(function, fixed));
    }
    return Problem.of(sizes, functions, problem.top());
  }

  private static CostFunction restrict(CostFunction function, int[] fixed) {
    int[] scope = new int[function.arity()];
    int[] sizes = new int[function.arity()];
    int arity = 0;
    for (int p = 0; p < function.arity(); p++) {
      if (fixed[function.variable(p)] == Problem.UNOBSERVED) {
        scope[arity] = function.variable(p);
        sizes[arity++] = function.domainSize(p);
      }
    }
    if (arity == function.arity()) {
      return function;
    }
    int[] tuples = new int[function.isDense() ? 0 : function.tupleCount() * arity];
    long[] costs = new long[function.tupleCount()];
    int count = 0;
    int filled = 0;
    for (int t = 0; t < function.tupleCount(); t++) {
      if (agrees(function, t, fixed)) {
        costs[count++] = function.tupleCost(t);
        for (int p = 0; p < function.arity() && !function.isDense(); p++) {
          if (fixed[function.variable(p)] == Problem.UNOBSERVED) {
            tuples[filled++] = function.tupleValue(t, p);
          }
        }
      }
    }
    scope = Arrays.copyOf(scope, arity);
    sizes = Arrays.copyOf(sizes, arity);
    costs = Arrays.copyOf(costs, count);
    return function.isDense()
        ? CostFunction.dense(scope, sizes, costs)
        : CostFunction.sparse(
            scope, sizes, function.defaultCost(), Arrays.copyOf(tuples, filled), costs);
  }

  private static boolean agrees(CostFunction function, int tuple, int[] fixed) {
    for (int p = 0; p < function.arity(); p++) {
      int value = fixed[function.variable(p)];
      if (value != Problem.UNOBSERVED && value != function.tupleValue(tuple, p)) {
        return false;
      }
    }
    return true;
  }
}
