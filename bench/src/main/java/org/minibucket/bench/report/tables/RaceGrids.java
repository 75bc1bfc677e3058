package org.minibucket.bench.report.tables;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.minibucket.bench.report.format.Numbers;
import org.minibucket.bench.report.results.Cell;
import org.minibucket.bench.report.results.Clock;
import org.minibucket.bench.report.results.Goal;
import org.minibucket.bench.report.results.Race;
import org.minibucket.bench.report.results.Race.Entrant;
import org.minibucket.bench.report.results.RowResults;
import org.minibucket.bench.report.statistics.Comparison;
import org.minibucket.bench.report.tables.Grid.Block;
import org.minibucket.bench.report.tables.Grid.Entry;

/** The tables that say who is fastest. */
public final class RaceGrids {
  private RaceGrids() {}

  /** Returns the geometric-mean times, row by row and over all rows. */
  static Grid times(Race race) {
    List<Block> blocks = new ArrayList<>();
    for (Span span : Span.of(race.rows())) {
      List<Entry> line = new ArrayList<>(List.of(Entry.of(span.name())));
      race.entrants().forEach(entrant -> line.add(time(race, entrant, span.rows())));
      blocks.add(Block.of(line));
    }
    String note =
        "Geometric mean, and the trials solved. An unsolved trial counts as its time limit if that stopped it, and else as the contender's longest trial in the row; "
            + Numbers.AT_LEAST
            + " marks a mean with such trials."
            + choice(race)
            + (race.clock() == Clock.OWN
                ? " For a program, the time of its whole process follows."
                : "");
    String caption = race.experiment().plan().name() + ": seconds to " + race.phrase();
    return new Grid(caption, header(race.entrants()), 1, blocks, note);
  }

  /** Returns how many times as fast the reference is as each rival, with the paired test. */
  static Grid speedups(Race race) {
    List<Block> blocks = new ArrayList<>();
    for (Span span : Span.of(race.rows())) {
      List<Entry> line = new ArrayList<>(List.of(Entry.of(span.name())));
      for (Entrant rival : race.rivals()) {
        Comparison versus = race.versus(rival, span.rows());
        line.add(
            versus.pairs() == 0
                ? Entry.EMPTY
                : new Entry(versus.ratio(), versus.score(), "", versus.reversed().leads()));
      }
      blocks.add(Block.of(line));
    }
    String reference = race.reference().name();
    return new Grid(
        race.experiment().plan().name()
            + ": speed-up of "
            + reference
            + " in the time to "
            + race.phrase(),
        header(race.rivals()),
        1,
        blocks,
        "Above 1, "
            + reference
            + " is faster. In parentheses are the instances won and lost, and"
            + " the two-sided sign test."
            + choice(race)
            + (race.hasChoices() ? " The test allows for that choice." : ""));
  }

  private static String choice(Race race) {
    return race.hasChoices()
        ? " An entrant with several i-bounds or variants is taken at its best in each row."
        : "";
  }

  /** Returns each row's fastest entrant by PAR2, against the runner-up. */
  public static Grid winners(List<Race> races) {
    List<Block> blocks = new ArrayList<>();
    for (Race race : races) {
      List<List<Entry>> lines =
          race.rows().stream()
              .limit(Grid.MAX_BLOCKS)
              .flatMap(row -> winner(race, row).stream())
              .toList();
      String heading = race.experiment().plan().name() + ": time to " + race.phrase();
      for (int k = 0; k < lines.size(); k++) {
        blocks.add(new Block(k == 0 ? heading : "", List.of(lines.get(k))));
      }
    }
    return new Grid(
        "The fastest in each row",
        List.of("Problems", "Fastest", "Top two", "Solved", "Median s", "Lead"),
        3,
        blocks,
        "The top two are by PAR2, each at its best i; the figures are of the first. Its lead is a geometric mean, with the instances won and lost and a two-sided sign test that allows for the choice of i. It is named the fastest only if that lead is clear.");
  }

  private static Optional<List<Entry>> winner(Race race, RowResults row) {
    List<Cell> ranking = race.ranking(row);
    if (ranking.size() < 2) {
      return Optional.empty();
    }
    // PAR2 and the paired ratio can disagree about two that are close.
    boolean swap = ranking.get(0).versus(ranking.get(1), race.goal()).speedup() < 1;
    Cell first = ranking.get(swap ? 1 : 0);
    Cell second = ranking.get(swap ? 0 : 1);
    Comparison lead =
        first
            .versus(second, race.goal())
            .chosenFrom(row.labelled(first.contender().label()).size(), 1);
    return Optional.of(
        List.of(
            Entry.of(row.plan().name()),
            Entry.of(lead.leads() ? first.name() : "no clear lead"),
            Entry.of(first.name() + ", " + second.name()),
            Entry.of(first.solved(race.goal()) + "/" + first.trials().size()),
            Entry.of(Numbers.seconds(first.median(race.goal()))),
            Entry.of(lead.ratio(), lead.score())));
  }

  private static List<String> header(List<Entrant> entrants) {
    return Stream.concat(Stream.of("Problems"), entrants.stream().map(Entrant::name)).toList();
  }

  private static Entry time(Race race, Entrant entrant, List<RowResults> rows) {
    List<Cell> cells = rows.stream().flatMap(row -> entrant.in(row).stream()).toList();
    if (cells.isEmpty()) {
      return Entry.EMPTY;
    }
    Goal goal = race.goal();
    int solved = cells.stream().mapToInt(cell -> cell.solved(goal)).sum();
    int trials = cells.stream().mapToInt(cell -> cell.trials().size()).sum();
    String aside = solved + "/" + trials;
    if (rows.size() == 1 && cells.get(0).iBound() > 0) {
      aside += ", i=" + cells.get(0).iBound();
    }
    if (race.clock() == Clock.OWN && !entrant.contender().program().inWorker()) {
      List<Cell> wall =
          rows.stream()
              .flatMap(row -> entrant.in(row).flatMap(cell -> row.on(Clock.WALL, cell)).stream())
              .toList();
      aside += ", process " + Numbers.seconds(Cell.geometricMean(wall, goal));
    }
    String mean = Numbers.seconds(Cell.geometricMean(cells, goal));
    return Entry.of(solved == 0 ? "-" : (solved < trials ? Numbers.AT_LEAST : "") + mean, aside);
  }
}
