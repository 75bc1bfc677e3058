package org.minibucket.bench.report.results;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.minibucket.bench.record.Contender;
import org.minibucket.bench.report.results.Race.Entrant;

/** Decides who races whom in an experiment, to which goal and by which clock. */
public final class Races {
  private final ExperimentResults experiment;
  private final List<Race> races = new ArrayList<>();

  private Races(ExperimentResults experiment) {
    this.experiment = experiment;
  }

  /**
   * Races the exact solvers to a proof, and everybody to the optimum on the rows that have a
   * heuristic. The paper's tables, which are about proofs, have the second only for want of a
   * first.
   */
  public static List<Race> of(ExperimentResults experiment) {
    Races all = new Races(experiment);
    all.add(Goal.PROOF, experiment.rows());
    if (all.races.isEmpty() || !experiment.reproducesPaper()) {
      all.add(
          Goal.OPTIMUM,
          experiment.rows().stream()
              .filter(row -> row.cells().stream().anyMatch(cell -> cell.goal() == Goal.OPTIMUM))
              .toList());
    }
    return all.races;
  }

  /** Returns the clock that is fair to all: no program pays a start-up that a warm JVM does not. */
  public static Clock clockFor(Collection<Contender> contenders) {
    return contenders.stream().map(c -> c.program().inWorker()).distinct().count() > 1
        ? Clock.OWN
        : Clock.WALL;
  }

  // Rows that a reference does not run get a race of their own.
  private void add(Goal goal, List<RowResults> rows) {
    List<RowResults> left = new ArrayList<>(rows);
    left.removeIf(row -> field(goal, List.of(row)).size() < 2);
    while (!left.isEmpty()) {
      String reference = field(goal, left).get(0).label();
      Map<Boolean, List<RowResults>> split =
          left.stream().collect(Collectors.partitioningBy(row -> row.labels().contains(reference)));
      races.add(race(goal, split.getOrDefault(true, List.of())));
      left = split.getOrDefault(false, List.of());
    }
  }

  /** Returns a contender of each label that takes part in some rows; {@code auto} comes first. */
  private static List<Contender> field(Goal goal, List<RowResults> rows) {
    Map<String, Contender> first = new LinkedHashMap<>();
    rows.stream()
        .flatMap(row -> row.cells().stream())
        .filter(cell -> goal == Goal.OPTIMUM || cell.goal() == Goal.PROOF)
        .forEach(cell -> first.putIfAbsent(cell.contender().label(), cell.contender()));
    return first.values().stream()
        .sorted(Comparator.comparing(contender -> !contender.algorithm().equals("auto")))
        .toList();
  }

  private Race race(Goal goal, List<RowResults> rows) {
    List<Contender> field = field(goal, rows);
    Clock clock = clockFor(field);
    List<RowResults> timed = rows.stream().map(row -> row.on(clock)).toList();
    List<Entrant> entrants = field.stream().map(c -> entrant(timed, c, goal)).toList();
    // No experiment's own slug has two underscores in a row.
    String slug = experiment.slug() + (races.isEmpty() ? "" : "__" + (races.size() + 1));
    return new Race(
        experiment,
        slug,
        goal,
        clock,
        timed,
        Stream.concat(entrants.stream(), bestOfEach(entrants, goal)).toList());
  }

  private static Entrant entrant(List<RowResults> rows, Contender contender, Goal goal) {
    Map<Integer, Cell> cells = new TreeMap<>();
    Map<Integer, Integer> choices = new TreeMap<>();
    for (RowResults row : rows) {
      List<Cell> candidates = row.labelled(contender.label());
      Cell.best(candidates, goal).ifPresent(cell -> cells.put(row.plan().number(), cell));
      choices.put(row.plan().number(), Math.max(1, candidates.size()));
    }
    return new Entrant(contender.label(), contender, false, cells, choices);
  }

  private static Stream<Entrant> bestOfEach(List<Entrant> entrants, Goal goal) {
    Map<String, List<Entrant>> bySolver = new LinkedHashMap<>();
    for (Entrant entrant : entrants) {
      bySolver
          .computeIfAbsent(Race.solver(entrant.contender()), k -> new ArrayList<>())
          .add(entrant);
    }
    bySolver.remove(Race.solver(entrants.get(0).contender()));
    return bySolver.values().stream().filter(v -> v.size() > 1).map(v -> bestOf(v, goal));
  }

  private static Entrant bestOf(List<Entrant> variants, Goal goal) {
    BinaryOperator<Cell> faster =
        BinaryOperator.minBy(Comparator.comparingDouble(cell -> cell.geometricMean(goal)));
    Map<Integer, Cell> cells = new TreeMap<>();
    variants.forEach(v -> v.cells().forEach((row, cell) -> cells.merge(row, cell, faster)));
    Map<Integer, Integer> choices = new TreeMap<>();
    variants.forEach(
        v -> v.choices().forEach((row, count) -> choices.merge(row, count, Integer::sum)));
    Contender first = variants.get(0).contender();
    return new Entrant("best " + Race.solver(first), first, true, cells, choices);
  }
}
