package org.minibucket.bench.run.check;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.lang3.StringUtils;
import org.minibucket.Result;
import org.minibucket.Status;
import org.minibucket.bench.record.Failure;
import org.minibucket.bench.record.Improvement;
import org.minibucket.bench.record.Outcome;
import org.minibucket.bench.record.Timing;
import org.minibucket.model.Costs;
import org.minibucket.model.Problem;

/** Checks what a solver says against the instance alone. */
public final class Claims {
  private static final int MAX_NOTE = 1000;

  private Claims() {}

  /** Recomputes the cost of the assignment, and returns the outcome or the failure. */
  public static Outcome check(Problem problem, Result result, Trace trace, Timing timing) {
    if (result.hasAssignment()) {
      String claimed =
          result.cost() == Costs.HARD ? "" : "claimed cost " + result.cost() + ", but ";
      try {
        long cost = problem.cost(result.assignment());
        if (cost == Costs.HARD || cost != result.cost()) {
          String truth = cost == Costs.HARD ? "is not a solution" : "costs " + cost;
          return Outcome.failed(Failure.WRONG_COST, claimed + "its assignment " + truth, timing);
        }
      } catch (IllegalArgumentException e) {
        String flaw = result.values().isEmpty() ? "gave no assignment" : e.getMessage();
        return Outcome.failed(Failure.WRONG_COST, claimed + flaw, timing);
      }
    }
    return accept(result, result.hasAssignment(), trace, timing);
  }

  /** Returns the outcome of a result whose cost is taken as it stands. */
  public static Outcome accept(Result result, boolean verified, Trace trace, Timing timing) {
    long cost = result.hasAssignment() ? result.cost() : Costs.HARD;
    boolean proved = result.status() == Status.OPTIMAL || result.status() == Status.INFEASIBLE;
    long bound = proved ? cost : Math.max(0, result.lowerBound());
    if (result.lowerBound() > cost) {
      return refuted(result.lowerBound(), cost, timing);
    }
    Timing times = timing.foundAt(cost == Costs.HARD ? 0 : timing.bestFound());
    return new Outcome(
        result.status(),
        result.stop(),
        cost,
        bound,
        verified,
        result.nodes(),
        result.work(),
        times,
        curve(trace.points(), cost, bound, times),
        null,
        note(result.note()));
  }

  /** Returns the cost of an assignment; {@code Costs.HARD} for all but a solution. */
  public static long cost(Problem problem, int[] values) {
    try {
      return problem.cost(values);
    } catch (IllegalArgumentException malformed) {
      return Costs.HARD;
    }
  }

  public static String note(String text) {
    return StringUtils.abbreviate(text, MAX_NOTE);
  }

  /** Returns a time that a solver gave, or 0 if it is not a time. */
  public static double seconds(double value) {
    return Double.isFinite(value) && value > 0 ? value : 0;
  }

  static Outcome refuted(long lowerBound, long cost, Timing timing) {
    String claim =
        lowerBound == Costs.HARD ? "that there is no solution," : "lower bound " + lowerBound;
    return Outcome.failed(
        Failure.FALSE_OPTIMUM, "claimed " + claim + " beside cost " + cost, timing);
  }

  /** Returns a trace that ends at a cost, and shows no bound that did not stand in the end. */
  static List<Improvement> curve(List<Improvement> points, long cost, long bound, Timing timing) {
    List<Improvement> curve = new ArrayList<>();
    Improvement last = new Improvement(0, 0, Costs.HARD, 0);
    for (Improvement point : points) {
      long lower = Math.min(point.lowerBound(), bound);
      if (point.cost() >= cost && (point.cost() < last.cost() || lower > last.lowerBound())) {
        double seconds = Math.min(point.seconds(), timing.total());
        last = new Improvement(seconds, point.work(), point.cost(), lower);
        curve.add(last);
      }
    }
    if (cost < last.cost()) {
      double seconds = Math.max(last.seconds(), timing.bestFound());
      curve.add(new Improvement(seconds, last.work(), cost, last.lowerBound()));
    }
    return curve;
  }
}
