package org.minibucket.internal.elimination;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.minibucket.model.CostFunction;
import org.minibucket.model.Costs;
import org.minibucket.model.Problem;

/**
 * Cost shifting on the factor graph (FGLP in Ihler, Flerova, Dechter and Otten, Join-graph based
 * cost-shifting schemes, 2012): for each variable in turn, its functions are given equal
 * min-marginals. Every solution keeps its cost exactly, and the sum of the minima rises.
 *
 * <p>A sweep takes time linear in the tables times their arity. Large sparse functions stay as they
 * are.
 */
public final class CostShifting {
  private static final long LARGEST_EXPANDED = 4096;

  /** A function as seen from one of its variables. */
  private record Incidence(long[] costs, int stride) {}

  private CostShifting() {}

  /** Returns an equivalent problem, after as many sweeps as {@code work} table entries allow. */
  public static Scaling apply(Scaling scaling, long work, BooleanSupplier stop) {
    Problem problem = scaling.problem();
    List<List<Incidence>> incidences = new ArrayList<>();
    for (int x = 0; x < problem.variableCount(); x++) {
      incidences.add(new ArrayList<>());
    }
    long sweepWork = 1;
    for (CostFunction function : problem.functions()) {
      sweepWork += isShifted(function) ? function.tableSize() * function.arity() : 0;
    }
    if (work < sweepWork || !MomentMatching.hasRoom(problem.top())) {
      return scaling;
    }
    long[][] tables = new long[problem.functions().size()][];
    for (int f = 0; f < tables.length; f++) {
      CostFunction function = problem.functions().get(f);
      if (isShifted(function)) {
        tables[f] = function.toArray();
        for (int p = function.arity() - 1, stride = 1; p >= 0; stride *= function.domainSize(p--)) {
          incidences.get(function.variable(p)).add(new Incidence(tables[f], stride));
        }
      }
    }
    for (long sweep = Math.min(work / sweepWork, 50); sweep > 0 && !stop.getAsBoolean(); sweep--) {
      for (int x = 0; x < problem.variableCount(); x++) {
        balance(incidences.get(x), problem.domainSize(x), problem.top());
      }
    }
    List<CostFunction> functions = new ArrayList<>();
    for (int f = 0; f < tables.length; f++) {
      CostFunction function = problem.functions().get(f);
      functions.add(
          tables[f] == null
              ? function
              : CostFunction.dense(function.scope(), function.domainSizes(), tables[f]));
    }
    return new Scaling(
        Problem.of(problem.domainSizes(), functions, problem.top()), scaling.factor());
  }

  private static boolean isShifted(CostFunction function) {
    return function.isDense() || function.tableSize() <= LARGEST_EXPANDED;
  }

  private static void balance(List<Incidence> around, int values, long top) {
    long[] marginals = new long[around.size()];
    for (int v = 0; v < values; v++) {
      long total = 0;
      for (int q = 0; q < marginals.length; q++) {
        marginals[q] = marginal(around.get(q), v, values);
        total = Costs.add(total, marginals[q]);
      }
      for (int q = 0; q < marginals.length; q++) {
        long shift = total < top ? (total + q) / marginals.length - marginals[q] : top;
        if (shift != 0) {
          shift(around.get(q), v, values, shift, top);
        }
      }
    }
  }

  private static long marginal(Incidence function, int value, int values) {
    long[] costs = function.costs;
    int stride = function.stride;
    long least = Costs.HARD;
    for (int at = value * stride; at < costs.length; at += values * stride) {
      for (int k = at; k < at + stride; k++) {
        least = Math.min(least, costs[k]);
      }
    }
    return least;
  }

  private static void shift(Incidence function, int value, int values, long shift, long top) {
    long[] costs = function.costs;
    int stride = function.stride;
    for (int at = value * stride; at < costs.length; at += values * stride) {
      for (int k = at; k < at + stride; k++) {
        costs[k] = costs[k] >= top || costs[k] + shift >= top ? Costs.HARD : costs[k] + shift;
      }
    }
  }
}
