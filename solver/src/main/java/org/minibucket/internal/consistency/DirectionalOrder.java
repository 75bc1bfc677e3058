package org.minibucket.internal.consistency;

import java.util.ArrayList;
import java.util.List;
import org.minibucket.model.CostFunction;
import org.minibucket.model.Problem;

/** Chooses the order in which directional arc consistency moves costs: towards the first. */
final class DirectionalOrder {
  private DirectionalOrder() {}

  static int[] of(Problem problem, long top) {
    int n = problem.variableCount();
    int mode = Integer.getInteger("order", 1);
    int[] order = new int[n];
    double[] degree = new double[n];
    double[] link = new double[n];
    List<List<CostFunction>> of = new ArrayList<>();
    for (int x = 0; x < n; x++) {
      of.add(new ArrayList<>());
      order[x] = x;
    }
    if (mode == 0) return order;
    for (CostFunction f : problem.functions())
      if (f.arity() > 1)
        for (int x : f.scope()) {
          degree[x]++;
          of.get(x).add(f);
        }
    boolean[] done = new boolean[n];
    for (int k = 0; k < n; k++) {
      int best = -1;
      double bs = -1e18;
      for (int x = 0; x < n; x++)
        if (!done[x]) {
          double s =
              mode == 1
                  ? degree[x]
                  : mode == 2
                      ? link[x] * 1000 + degree[x]
                      : mode == 3
                          ? degree[x] + link[x]
                          : mode == 4 ? degree[x] - link[x] : -degree[x];
          if (s > bs) {
            bs = s;
            best = x;
          }
        }
      done[best] = true;
      order[k] = best;
      for (CostFunction f : of.get(best)) for (int p = 0; p < f.arity(); p++) link[f.variable(p)]++;
    }
    return order;
  }
}
