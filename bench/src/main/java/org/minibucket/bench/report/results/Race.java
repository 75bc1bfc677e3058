package org.minibucket.bench.report.results;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.minibucket.bench.record.Contender;
import org.minibucket.bench.record.Program;
import org.minibucket.bench.report.statistics.Comparison;

/**
 * Contenders side by side on the rows that they share, each at its best i-bound in every row.
 *
 * @param slug the start of its figures' file names
 * @param rows those on which the reference has a rival, as the race's clock times them
 * @param entrants at least two; the others are measured against the first
 */
public record Race(
    ExperimentResults experiment,
    String slug,
    Goal goal,
    Clock clock,
    List<RowResults> rows,
    List<Entrant> entrants) {
  /**
   * One label, or the best in each row of several labels of one solver.
   *
   * @param contender any one of its contenders
   * @param cells by row number; a row in which it has no trial is absent
   * @param choices by row number, from how many cells its own was picked
   */
  public record Entrant(
      String name,
      Contender contender,
      boolean virtual,
      Map<Integer, Cell> cells,
      Map<Integer, Integer> choices) {
    private double choices(List<RowResults> rows) {
      return rows.stream()
          .mapToDouble(row -> choices.getOrDefault(row.plan().number(), 1))
          .reduce(1, (a, b) -> a * b);
    }

    public Optional<Cell> in(RowResults row) {
      return Optional.ofNullable(cells.get(row.plan().number()));
    }
  }

  /** Returns the solver behind a contender, which is one for all configurations of toulbar2. */
  public static String solver(Contender contender) {
    return contender.program().kind() == Program.Kind.TOULBAR2 ? "toulbar2" : contender.algorithm();
  }

  public Entrant reference() {
    return entrants.get(0);
  }

  public List<Entrant> rivals() {
    return entrants.subList(1, entrants.size());
  }

  /** Returns what is timed and by which clock, as it follows "time to". */
  public String phrase() {
    return goal.phrase() + ", " + clock.phrase();
  }

  /** Returns a row's cells from the fastest down; none if nothing was solved. */
  public List<Cell> ranking(RowResults row) {
    List<Cell> cells =
        entrants.stream()
            .filter(entrant -> !entrant.virtual())
            .flatMap(entrant -> entrant.in(row).stream())
            .toList();
    return cells.stream().anyMatch(cell -> cell.solved(goal) > 0)
        ? Cell.fastestFirst(cells, goal)
        : List.of();
  }

  /** Returns whether any entrant is the best of several. */
  public boolean hasChoices() {
    return entrants.stream().anyMatch(entrant -> entrant.choices(rows) > 1);
  }

  /** Tests the reference against a rival on some rows, and allows for how each was picked. */
  public Comparison versus(Entrant rival, List<RowResults> some) {
    return Comparison.of(pairs(rival, some))
        .chosenFrom(reference().choices(some), rival.choices(some));
  }

  /** Pairs the reference with a rival on the instances of some rows. */
  public List<Comparison.Pair> pairs(Entrant rival, List<RowResults> some) {
    List<Comparison.Pair> pairs = new ArrayList<>();
    for (RowResults row : some) {
      reference()
          .in(row)
          .ifPresent(a -> rival.in(row).ifPresent(b -> pairs.addAll(a.pairs(b, goal))));
    }
    return pairs;
  }
}
