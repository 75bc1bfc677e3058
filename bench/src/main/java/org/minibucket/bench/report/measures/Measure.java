package org.minibucket.bench.report.measures;

import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.minibucket.bench.record.Outcome;
import org.minibucket.bench.record.Reporting;
import org.minibucket.bench.record.Reporting.Request;
import org.minibucket.bench.report.format.Numbers;
import org.minibucket.bench.report.results.Cell;
import org.minibucket.bench.report.results.ExperimentResults;
import org.minibucket.bench.report.results.Goal;
import org.minibucket.bench.report.results.Observation;
import org.minibucket.bench.report.results.RowResults;
import org.minibucket.bench.report.results.Standing;

/**
 * A number that each trial has. Less is better, but for a lower bound.
 *
 * @param key its name in a plan and in file names
 * @param title its name in running text
 * @param value NaN for a trial without one
 * @param finished whether the value is final; else it is only what the trial had used so far
 */
public record Measure(
    String key,
    String title,
    Kind kind,
    ToDoubleFunction<Observation> value,
    Predicate<Observation> finished) {
  public static final Measure TIME_TO_PROOF = time(Goal.PROOF, "time to a proof");
  public static final Measure TIME_TO_OPTIMUM = time(Goal.OPTIMUM, "time to the optimum");
  public static final Measure TIME_TO_FINISH =
      new Measure("time", "time to finish", Kind.TIME, Observation::length, Observation::finished);

  /** Only where two answers cost the same does it say which is better. */
  public static final Measure TIME_TO_ANSWER =
      new Measure(
          "time",
          "time to equal answers",
          Kind.TIME,
          Observation::answerTime,
          trial -> trial.quality().answered());

  public static final Measure COST =
      exact("cost", "cost", Kind.COST, trial -> trial.quality().fileCost());
  public static final Measure GAP = exact("gap", "gap", Kind.COST, trial -> trial.quality().gap());
  public static final Measure LOWER_BOUND =
      exact("lower_bound", "lower bound", Kind.BOUND, trial -> trial.quality().fileLowerBound());
  public static final Measure BOUND_GAP =
      exact("bound_gap", "gap of the lower bound", Kind.BOUND, t -> t.quality().boundGap());
  public static final Measure NODES = count("nodes", "nodes", Observation::nodes);
  public static final Measure WORK = count("work", "work", Observation::work);
  public static final Measure TABLE_BYTES = size(Outcome.TABLE_BYTES, "table bytes");
  public static final Measure INDUCED_WIDTH = size(Outcome.INDUCED_WIDTH, "induced width");

  private static final List<Measure> NAMED =
      List.of(COST, GAP, LOWER_BOUND, BOUND_GAP, NODES, WORK, TABLE_BYTES, INDUCED_WIDTH);

  /** How two values are compared, and the words for the better and the worse. */
  public enum Kind {
    TIME("faster", "slower"),
    COUNT("lower", "higher"),
    COST("better", "worse"),
    BOUND("tighter", "weaker");

    private final String better;
    private final String worse;

    Kind(String better, String worse) {
      this.better = better;
      this.worse = worse;
    }

    public String word(boolean isBetter) {
      return isBetter ? better : worse;
    }
  }

  private static Measure time(Goal goal, String title) {
    return new Measure("time", title, Kind.TIME, t -> t.time(goal), t -> t.solved(goal));
  }

  private static Measure exact(
      String key, String title, Kind kind, ToDoubleFunction<Observation> value) {
    return new Measure(key, title, kind, value, trial -> true);
  }

  private static Measure count(String key, String title, ToDoubleFunction<Observation> value) {
    return new Measure(
        key,
        title,
        Kind.COUNT,
        trial -> trial.failed() ? Double.NaN : value.applyAsDouble(trial),
        Observation::finished);
  }

  private static Measure size(String counter, String title) {
    return exact(counter, title, Kind.COUNT, trial -> trial.counter(counter));
  }

  /** Returns the measure under a key of a plan, as it suits some cells. */
  public static Measure named(String key, List<Cell> cells) {
    if (key.equals("time")) {
      // MB ends by itself, as an exact solver does. Local search only ends at its limit.
      Predicate<Cell> ends =
          cell -> cell.goal() == Goal.PROOF || cell.contender().algorithm().equals("mb");
      return cells.stream().allMatch(cell -> cell.goal() == Goal.PROOF)
          ? TIME_TO_PROOF
          : cells.stream().allMatch(ends) ? TIME_TO_FINISH : TIME_TO_OPTIMUM;
    }
    String counter = key.replaceFirst("^" + Reporting.COUNTER, "");
    return NAMED.stream()
        .filter(measure -> measure.key.equals(key))
        .findFirst()
        .orElseGet(() -> count(key, "count of " + counter, trial -> trial.counter(counter)));
  }

  /** Returns the measures that an experiment's plan asks for. */
  public static List<Measure> requested(ExperimentResults experiment, List<Cell> cells) {
    return experiment.plan().reporting().measures().stream()
        .map(Request::measure)
        .distinct()
        .map(key -> named(key, cells))
        .toList();
  }

  /** Returns the measures that say which of some cells is better, the weightiest first. */
  public static List<Measure> deciding(ExperimentResults experiment, List<Cell> cells) {
    List<Measure> requested = requested(experiment, cells);
    if (!requested.isEmpty()) {
      return requested;
    }
    return cells.stream().allMatch(cell -> cell.goal() == Goal.PROOF)
        ? List.of(TIME_TO_PROOF, COST)
        : List.of(COST, TIME_TO_ANSWER);
  }

  /** Returns the measure that takes each value as final, whether or not a limit cut it off. */
  public Measure asItStands() {
    return exact(key, title, kind, value);
  }

  /** Returns the measure for a mean over unlike instances, whose costs have no common scale. */
  public Measure relative() {
    return kind == Kind.COST ? GAP : kind == Kind.BOUND ? BOUND_GAP : this;
  }

  /** Returns the measure for a mean over some rows. */
  public Measure over(List<RowResults> rows) {
    return rows.size() == 1 && rows.get(0).hasOneScale() ? this : relative();
  }

  /** Returns whether it is something that a trial spends, so that two values have a ratio. */
  public boolean isEffort() {
    return kind == Kind.TIME || kind == Kind.COUNT;
  }

  public boolean isGap() {
    return equals(GAP) || equals(BOUND_GAP);
  }

  /** Returns what a mean of it is called. */
  public String meanTitle() {
    return (isEffort() ? "geometric mean " : "mean ") + title;
  }

  /** Returns a value for a table; a dash if there is none. */
  public String format(double number) {
    if (kind == Kind.COUNT && Double.isFinite(number)) {
      return number >= 100 ? Numbers.grouped(Math.round(number)) : Numbers.significant(number, 3);
    }
    return kind == Kind.TIME
        ? Numbers.seconds(number)
        : isGap() ? Numbers.gap(number) : Numbers.cost(number);
  }

  /** Returns a cell's arithmetic mean over the trials that have a value; NaN without any. */
  public double mean(Cell cell) {
    return cell.trials().stream()
        .mapToDouble(value)
        .filter(number -> !Double.isNaN(number))
        .average()
        .orElse(Double.NaN);
  }

  /** Returns how many trials of a cell ended before their value was final. */
  public int unfinished(Cell cell) {
    return (int) cell.trials().stream().filter(finished.negate()).count();
  }

  /** Returns the cell of one row that is best by this measure. */
  public Cell best(List<Cell> cells) {
    if (kind == Kind.TIME && !equals(TIME_TO_ANSWER)) {
      return Cell.best(cells, equals(TIME_TO_OPTIMUM) ? Goal.OPTIMUM : Goal.PROOF).orElseThrow();
    }
    Comparator<Cell> order =
        switch (kind) {
          case TIME, COST -> Standing.BEST_CELL_FIRST;
          case BOUND -> Comparator.comparingDouble(BOUND_GAP::mean);
          case COUNT ->
              Comparator.<Cell>comparingLong(
                      cell -> -cell.trials().stream().filter(finished).count())
                  .thenComparingDouble(this::mean);
        };
    return cells.stream().min(order).orElseThrow();
  }
}
