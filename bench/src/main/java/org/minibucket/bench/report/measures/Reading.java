package org.minibucket.bench.report.measures;

import java.util.Comparator;
import java.util.Map;
import org.minibucket.bench.report.results.Cell;
import org.minibucket.bench.report.results.Observation;
import org.minibucket.bench.report.results.Quality;
import org.minibucket.bench.report.statistics.Effort;

/**
 * One measure of one trial.
 *
 * @param limit what a time counts as if the trial did not finish
 */
public record Reading(Measure measure, Observation trial, double limit) {
  /** Orders the readings of one instance. A trial that did not finish comes after all that did. */
  static final Comparator<Reading> BEST_FIRST =
      (a, b) ->
          a.measure.isEffort()
              ? Double.compare(a.finalValue(), b.finalValue())
              : (int) -Math.signum(a.advantageOver(b));

  /** Returns a cell's reading of each instance, by its index: that of the median repeat. */
  static Map<Integer, Reading> of(Measure measure, Cell cell) {
    if (measure.equals(Measure.TIME_TO_ANSWER)) {
      return cell.medians(
          trial -> new Reading(measure, trial, cell.limit(trial)),
          Comparator.comparing(Reading::trial, Observation.BEST_ANSWER_FIRST));
    }
    return cell.medians(trial -> new Reading(measure, trial, cell.limit(trial)), BEST_FIRST);
  }

  public double value() {
    return measure.value().applyAsDouble(trial);
  }

  /** Returns whether it can be compared. A trial without an answer, or one that failed, loses. */
  boolean counts() {
    return !measure.isEffort() || !Double.isNaN(value()) || trial.failed();
  }

  private boolean isFinal() {
    return measure.finished().test(trial) && !Double.isNaN(value());
  }

  private double finalValue() {
    return isFinal() ? value() : Double.POSITIVE_INFINITY;
  }

  Effort effort() {
    if (measure.kind() == Measure.Kind.TIME) {
      return trial.effort(isFinal(), value(), limit);
    }
    // The shift keeps the ratio finite where a count is 0.
    double shifted = value() > 0 ? value() + 1 : 1;
    boolean known = isFinal() || (trial.timedOut() && !trial.failed());
    return new Effort(isFinal(), known ? value() : Double.POSITIVE_INFINITY, shifted);
  }

  /** Returns how much better its answer or bound is than another's, from -1 to 1. */
  double advantageOver(Reading other) {
    boolean bound = measure.kind() == Measure.Kind.BOUND;
    if (bound && (trial.failed() || other.trial.failed())) {
      return Boolean.compare(other.trial.failed(), trial.failed());
    }
    Quality ours = trial.quality();
    Quality theirs = other.trial.quality();
    return bound
        ? Quality.advantage(theirs.lowerBound(), ours.lowerBound(), ours.units())
        : Quality.advantage(ours.cost(), theirs.cost(), ours.units());
  }
}
