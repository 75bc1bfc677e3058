package org.minibucket.bench.report.results;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.minibucket.bench.record.Contender;
import org.minibucket.bench.record.Experiment;
import org.minibucket.bench.record.Row;
import org.minibucket.bench.record.Rules;

/** The cells of one row, in the plan's order. A contender without a finished trial has none. */
public final class RowResults {
  private final Experiment experiment;
  private final Row plan;
  private final List<Sample> samples;
  private final PublishedTables paper;
  private final Clock clock;
  private final Map<Clock, RowResults> views;
  private final List<Cell> cells;

  /** Aggregates the trials of a row, by the wall clock. */
  RowResults(Experiment experiment, Row plan, List<Sample> samples, PublishedTables paper) {
    this(experiment, plan, samples, paper, Clock.WALL, new EnumMap<>(Clock.class));
    views.put(Clock.WALL, this);
  }

  private RowResults(
      Experiment experiment,
      Row plan,
      List<Sample> samples,
      PublishedTables paper,
      Clock clock,
      Map<Clock, RowResults> views) {
    this.experiment = experiment;
    this.plan = plan;
    this.samples = samples;
    this.paper = paper;
    this.clock = clock;
    this.views = views;
    cells =
        aggregate(
            clock == Clock.WALL
                ? samples
                : samples.stream().flatMap(sample -> sample.on(clock).stream()).toList());
  }

  private List<Cell> aggregate(List<Sample> timed) {
    Map<String, Double> longest = new HashMap<>();
    for (Sample sample : timed) {
      String label = sample.contender().label();
      sample.trials().forEach(t -> longest.merge(label, t.seconds().total(), Math::max));
    }
    // One horizon for all, so that a short limit is no advantage.
    double horizon =
        plan.contenders().stream()
            .mapToDouble(
                c ->
                    Objects.requireNonNullElse(
                        c.limits().seconds(), longest.getOrDefault(c.label(), 0.0)))
            .max()
            .orElse(0);
    List<Tally> tallies = timed.isEmpty() ? List.of() : Tally.of(timed);
    List<Cell> all = new ArrayList<>();
    for (int k = 0; k < timed.size(); k++) {
      Contender contender = timed.get(k).contender();
      all.add(
          new Cell(
              experiment,
              plan,
              timed.get(k),
              tallies.get(k),
              clock,
              longest.getOrDefault(contender.label(), 0.0),
              horizon,
              paper.find(experiment, plan, contender)));
    }
    return all;
  }

  /** Returns the row as another clock times it, less the cells that it does not time. */
  public RowResults on(Clock other) {
    return views.computeIfAbsent(
        other, c -> new RowResults(experiment, plan, samples, paper, c, views));
  }

  /** Returns a cell of this row as another clock times it. */
  public Optional<Cell> on(Clock other, Cell cell) {
    return on(other).cells.stream().filter(c -> c.contender().equals(cell.contender())).findAny();
  }

  public Experiment experiment() {
    return experiment;
  }

  public Row plan() {
    return plan;
  }

  public List<Cell> cells() {
    return cells;
  }

  public Clock clock() {
    return clock;
  }

  /** Returns whether it repeats a row of the paper, and has its clock. */
  public boolean onPapersClock() {
    return experiment.publishedTable() != null
        && plan.contenders().stream().anyMatch(c -> c.clock() != null);
  }

  /** Returns the paper's cells that it ran without a bound, by algorithm. */
  public Map<String, PublishedTables.Value> unboundedInPaper() {
    return paper.unbounded(experiment, plan);
  }

  public static String name(Experiment experiment, Row row) {
    return experiment.name() + " row " + row.number() + ": " + row.name();
  }

  public String name() {
    return name(experiment, plan);
  }

  public int instances() {
    return Tally.instances(trials());
  }

  public int unknownOptima() {
    return Tally.instances(trials().filter(trial -> !trial.optimumKnown()));
  }

  public List<Cell> cells(Predicate<Contender> wanted) {
    return cells.stream().filter(cell -> wanted.test(cell.contender())).toList();
  }

  /** Returns the cell of a label at an i-bound, which is null for a contender without one. */
  public Optional<Cell> cell(String label, @Nullable Integer iBound) {
    return cells(c -> c.label().equals(label) && Objects.equals(c.iBound(), iBound)).stream()
        .findAny();
  }

  /** Returns whether its costs are worth a mean, which those of unrelated files are not. */
  public boolean hasOneScale() {
    return plan.files().size() <= 1;
  }

  /** Returns the cells under a label, by rising i-bound. */
  public List<Cell> labelled(String label) {
    return cells(contender -> contender.label().equals(label)).stream()
        .sorted(Comparator.comparingInt(Cell::iBound))
        .toList();
  }

  /**
   * Returns the cells of an algorithm's first variant with the paper's rules, by rising i-bound.
   */
  public List<Cell> sweep(String algorithm) {
    List<Cell> all = cells(c -> c.algorithm().equals(algorithm) && c.rules().equals(Rules.STOCK));
    return all.isEmpty() ? all : labelled(all.get(0).contender().label());
  }

  /** Returns the labels that have a cell. */
  public List<String> labels() {
    return cells.stream().map(cell -> cell.contender().label()).distinct().toList();
  }

  /** Returns the labels that the plan runs at several i-bounds. */
  public List<String> sweptLabels() {
    Map<String, Integer> counts = new LinkedHashMap<>();
    plan.contenders().forEach(contender -> counts.merge(contender.label(), 1, Integer::sum));
    counts.values().removeIf(count -> count < 2);
    return List.copyOf(counts.keySet());
  }

  /** Returns a label's cell with the best answers: the least gap, and of equals the soonest. */
  public Optional<Cell> bestAnswers(String label) {
    return labelled(label).stream().min(Standing.BEST_CELL_FIRST);
  }

  private Stream<Observation> trials() {
    return cells.stream().flatMap(cell -> cell.trials().stream());
  }
}
