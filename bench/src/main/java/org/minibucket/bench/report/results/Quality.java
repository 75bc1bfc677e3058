package org.minibucket.bench.report.results;

import java.util.ArrayList;
import java.util.List;
import org.minibucket.bench.record.Improvement;
import org.minibucket.bench.record.Outcome;
import org.minibucket.bench.record.Timing;
import org.minibucket.bench.record.Trial;
import org.minibucket.bench.record.Units;
import org.minibucket.model.Costs;

/**
 * How good a trial's answer is, in the file's own terms.
 *
 * @param cost the solver's whole cost, for exact comparisons; {@code Costs.HARD} without an answer
 * @param lowerBound {@code Costs.HARD} for a failed trial, as for a proof that there is no solution
 * @param best the optimum, or else the best cost that anybody found; {@code Costs.HARD} without one
 * @param integral the integral of the gap from the trial's start to its {@code end}, in seconds
 */
public record Quality(
    long cost, long lowerBound, long best, Units units, double integral, double end) {
  static Quality of(Trial trial, long best) {
    Outcome outcome = trial.outcome();
    double integral = 0;
    double since = 0;
    double gap = 1;
    for (Improvement step : answers(outcome)) {
      integral += gap * (step.seconds() - since);
      since = step.seconds();
      gap = gap(step.cost(), best, trial.units());
    }
    double end = outcome.seconds().total();
    long bound = outcome.failure() == null ? outcome.lowerBound() : Costs.HARD;
    return new Quality(
        outcome.cost(), bound, best, trial.units(), integral + gap * (end - since), end);
  }

  /** Returns the ever better answers of a trial, in order of time and within its length. */
  static List<Improvement> answers(Outcome outcome) {
    List<Improvement> answers = new ArrayList<>();
    Timing timing = outcome.seconds();
    long cost = Costs.HARD;
    double seconds = 0;
    for (Improvement step : outcome.trace()) {
      if (step.cost() < cost) {
        cost = step.cost();
        seconds = Math.min(timing.total(), Math.max(seconds, step.seconds()));
        answers.add(new Improvement(seconds, step.work(), cost, 0));
      }
    }
    if (outcome.cost() < cost) {
      double found =
          timing.bestFound() > 0 ? Math.min(timing.bestFound(), timing.total()) : timing.total();
      answers.add(new Improvement(Math.max(seconds, found), outcome.work(), outcome.cost(), 0));
    }
    return answers;
  }

  /** Berthold's primal gap: from 0 at the best cost to 1, which no answer at all gets too. */
  static double gap(long cost, long best, Units units) {
    if (cost == Costs.HARD) {
      return 1;
    }
    if (cost <= best) {
      return 0;
    }
    double ours = units.of(cost).doubleValue();
    double theirs = units.of(best).doubleValue();
    double difference = Math.abs((cost - best) * units.unit().doubleValue());
    return Math.min(1, difference / Math.max(Math.abs(ours), Math.abs(theirs)));
  }

  /** Returns how much less one cost is than another, as the gap between them with a sign. */
  public static double advantage(long cost, long other, Units units) {
    return cost == other ? 0 : cost < other ? gap(other, cost, units) : -gap(cost, other, units);
  }

  public boolean answered() {
    return cost != Costs.HARD;
  }

  /** Returns whether anybody found a solution, without which there is no gap. */
  public boolean hasGap() {
    return best != Costs.HARD;
  }

  /** Returns the gap of the answer; NaN if nobody found a solution. */
  public double gap() {
    return hasGap() ? gap(cost, best, units) : Double.NaN;
  }

  /** Returns the cost in the file's terms; NaN without an answer. */
  public double fileCost() {
    return answered() ? units.of(cost).doubleValue() : Double.NaN;
  }

  /** Returns the lower bound in the file's terms; NaN without one. */
  public double fileLowerBound() {
    return lowerBound == Costs.HARD ? Double.NaN : units.of(lowerBound).doubleValue();
  }

  /** Returns the gap between the lower bound and the best cost; NaN without either. */
  public double boundGap() {
    return lowerBound == Costs.HARD || !hasGap() ? Double.NaN : gap(best, lowerBound, units);
  }

  /** Returns the primal integral up to a time, as if the last answer stood until then. */
  double integralTo(double horizon) {
    return integral + gap() * Math.max(0, horizon - end);
  }
}
