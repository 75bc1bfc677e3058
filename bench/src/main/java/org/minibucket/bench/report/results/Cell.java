package org.minibucket.bench.report.results;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.apache.commons.math3.stat.descriptive.rank.Percentile.EstimationType;
import org.jspecify.annotations.Nullable;
import org.minibucket.Stop;
import org.minibucket.bench.record.Contender;
import org.minibucket.bench.record.Experiment;
import org.minibucket.bench.record.Row;
import org.minibucket.bench.report.statistics.Comparison;
import org.minibucket.bench.report.statistics.Effort;

/** The trials of one contender on one row; there is at least one. */
public final class Cell {
  /** Stands for an unsolved trial in a median, where infinity would spoil the interpolation. */
  private static final double NEVER = 1e300;

  private final Experiment experiment;
  private final Row row;
  private final Sample sample;
  private final Tally tally;
  private final Clock clock;
  private final double longest;
  private final double horizon;
  private final PublishedTables.@Nullable Value published;

  /**
   * Creates a cell.
   *
   * @param longest the longest trial under this label in the row, whatever its i-bound
   * @param horizon the time up to which the primal integrals of the row run
   */
  Cell(
      Experiment experiment,
      Row row,
      Sample sample,
      Tally tally,
      Clock clock,
      double longest,
      double horizon,
      PublishedTables.@Nullable Value published) {
    this.experiment = experiment;
    this.row = row;
    this.sample = sample;
    this.tally = tally;
    this.clock = clock;
    this.longest = longest;
    this.horizon = horizon;
    this.published = published;
  }

  /** Sorts cells by PAR2 under the longest of their limits, so that a short one is no advantage. */
  public static List<Cell> fastestFirst(List<Cell> cells, Goal goal) {
    double limit = longestLimit(cells, goal);
    Map<Cell, Double> par2 = new HashMap<>();
    cells.forEach(cell -> par2.put(cell, cell.par2(goal, limit)));
    return cells.stream()
        .sorted(Comparator.comparingDouble(cell -> par2.getOrDefault(cell, 0.0)))
        .toList();
  }

  public static Optional<Cell> best(List<Cell> cells, Goal goal) {
    return fastestFirst(cells, goal).stream().findFirst();
  }

  /** Combines the means of cells into that of all their instances. One that is NaN is left out. */
  public static double pooled(List<Cell> cells, ToDoubleFunction<Cell> mean) {
    double sum = 0;
    long instances = 0;
    for (Cell cell : cells) {
      double value = mean.applyAsDouble(cell);
      if (!Double.isNaN(value)) {
        sum += cell.tally().instances() * value;
        instances += cell.tally().instances();
      }
    }
    return sum / instances;
  }

  /** Returns the most that any trial of some cells is charged. */
  private static double longestLimit(List<Cell> cells, Goal goal) {
    return cells.stream()
        .flatMap(cell -> cell.allEfforts(goal))
        .mapToDouble(Effort::charged)
        .max()
        .orElse(0);
  }

  /** Combines the geometric mean times of cells into that of all their instances. */
  public static double geometricMean(List<Cell> cells, Goal goal) {
    return Math.exp(pooled(cells, cell -> Math.log(cell.geometricMean(goal))));
  }

  public Experiment experiment() {
    return experiment;
  }

  public Row row() {
    return row;
  }

  public Contender contender() {
    return sample.contender();
  }

  public List<Observation> trials() {
    return sample.trials();
  }

  public Tally tally() {
    return tally;
  }

  public Optional<PublishedTables.Value> published() {
    return Optional.ofNullable(published);
  }

  public String name() {
    return contender().displayName();
  }

  /** Returns the i-bound, or 0 for a contender without one. */
  public int iBound() {
    return Objects.requireNonNullElse(contender().iBound(), 0);
  }

  public Goal goal() {
    return sample.goal();
  }

  public Clock clock() {
    return clock;
  }

  public int answered() {
    return (int) qualities().filter(Quality::answered).count();
  }

  /** Returns the mean gap over the instances on which anybody found a solution; else NaN. */
  public double meanGap() {
    return meanOverGaps(Quality::gap);
  }

  /** Returns the mean primal integral over the same instances, in wall-clock seconds. */
  public double primalIntegral() {
    return meanOverGaps(quality -> quality.integralTo(horizon));
  }

  /** Returns by how many whole units the answers exceed the best costs, in the mean. */
  double meanExcess() {
    return qualities()
        .filter(Quality::answered)
        .mapToDouble(q -> q.cost() - q.best())
        .average()
        .orElse(Double.NaN);
  }

  public List<GapCurve.Step> gapCurve() {
    return sample.gaps().steps();
  }

  private double meanOverGaps(ToDoubleFunction<Quality> measure) {
    return qualities().filter(Quality::hasGap).mapToDouble(measure).average().orElse(Double.NaN);
  }

  private Stream<Quality> qualities() {
    return trials().stream().map(Observation::quality);
  }

  /** Returns one trial for each instance, by its index: the median repeat by cost, then time. */
  public Map<Integer, Observation> medianTrials() {
    return medians(trial -> trial, Observation.BEST_ANSWER_FIRST);
  }

  public int solved(Goal goal) {
    return (int) trials().stream().filter(trial -> trial.solved(goal)).count();
  }

  /** Returns the median time to the goal; NaN unless more than half of the trials reached it. */
  public double median(Goal goal) {
    double[] times =
        trials().stream().mapToDouble(t -> t.solved(goal) ? t.time(goal) : NEVER).toArray();
    double median = new Median().withEstimationType(EstimationType.R_7).evaluate(times);
    return median < NEVER / 4 ? median : Double.NaN;
  }

  public double par2(Goal goal) {
    return par2(goal, 0);
  }

  private double par2(Goal goal, double limit) {
    return StatUtils.mean(allEfforts(goal).mapToDouble(e -> e.underLimit(limit).par2()).toArray());
  }

  /** Returns the geometric mean time, with an unsolved trial counted as its limit. */
  public double geometricMean(Goal goal) {
    return StatUtils.geometricMean(allEfforts(goal).mapToDouble(Effort::charged).toArray());
  }

  /** Returns one effort for each instance, by its index: that of the median repeat. */
  public Map<Integer, Effort> efforts(Goal goal) {
    return medians(trial -> effort(trial, goal), Comparator.comparingDouble(Effort::par2));
  }

  /** Returns something of each instance, by its index: the median of its repeats. */
  public <T> Map<Integer, T> medians(Function<Observation, T> measure, Comparator<T> order) {
    Map<Integer, List<T>> repeats = new LinkedHashMap<>();
    for (Observation trial : trials()) {
      repeats.computeIfAbsent(trial.instance(), k -> new ArrayList<>(1)).add(measure.apply(trial));
    }
    Map<Integer, T> medians = new LinkedHashMap<>();
    repeats.forEach(
        (instance, all) -> {
          all.sort(order);
          medians.put(instance, all.get(all.size() / 2));
        });
    return medians;
  }

  /** Pairs the efforts with those of another cell of the row, on the instances that both ran. */
  public List<Comparison.Pair> pairs(Cell other, Goal goal) {
    Map<Integer, Effort> others = other.efforts(goal);
    List<Comparison.Pair> pairs = new ArrayList<>();
    efforts(goal)
        .forEach(
            (instance, effort) -> {
              Effort theirs = others.get(instance);
              if (theirs != null) {
                pairs.add(new Comparison.Pair(effort, theirs));
              }
            });
    return pairs;
  }

  /** Tests whether this cell is faster than another of the row. */
  public Comparison versus(Cell other, Goal goal) {
    return Comparison.of(pairs(other, goal));
  }

  private Stream<Effort> allEfforts(Goal goal) {
    return trials().stream().map(trial -> effort(trial, goal));
  }

  private Effort effort(Observation trial, Goal goal) {
    return trial.effort(trial.solved(goal), trial.time(goal), limit(trial));
  }

  /**
   * Returns what an unsolved trial counts as. A work budget is no number of seconds, and may run
   * out sooner than a larger i-bound finishes. The longest trial stands in for it, so that giving
   * up is never cheaper than solving.
   */
  public double limit(Observation trial) {
    if (clock == Clock.PAPER) {
      return Math.max(
          Observation.SHORTEST_SECONDS,
          Objects.requireNonNullElse(contender().limits().paperSeconds(), longest));
    }
    Double seconds = contender().limits().seconds();
    boolean clockWasTheLimit = trial.stop() != Stop.WORK && trial.stop() != Stop.COMPLETED;
    return Math.max(
        Observation.SHORTEST_SECONDS, seconds != null && clockWasTheLimit ? seconds : longest);
  }
}
