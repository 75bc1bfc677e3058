package org.minibucket.bench.report.tables;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.minibucket.bench.report.format.Numbers;
import org.minibucket.bench.report.measures.Measure;
import org.minibucket.bench.report.results.Cell;
import org.minibucket.bench.report.results.Clock;
import org.minibucket.bench.report.results.ExperimentResults;
import org.minibucket.bench.report.results.Standing;
import org.minibucket.bench.report.tables.Grid.Block;
import org.minibucket.bench.report.tables.Grid.Entry;

/** The tables that say how good the answers are, for heuristics and exact solvers alike. */
final class QualityGrids {
  static final String GAP =
      "The gap is to the optimum, or else to the best cost found. A trial without an answer has 100%, and so has any cost above an optimum of 0.";

  private static final String BEST_I =
      " A contender with several i-bounds is shown at its best in each row.";

  private QualityGrids() {}

  static Grid gaps(ExperimentResults experiment) {
    return grid(
        experiment,
        "mean gap and cost",
        GAP
            + " In parentheses is the mean cost of the answers, except on a row of several files."
            + BEST_I,
        standing -> Numbers.gap(standing.gap()),
        QualityGrids::cost);
  }

  static Grid integrals(ExperimentResults experiment) {
    return grid(
        experiment,
        "primal integral, " + Clock.WALL.phrase(),
        "The gap as a fraction, integrated over the seconds of the row's longest time limit. Lower is better: good answers, soon. A program's includes its start-up."
            + BEST_I,
        standing -> Numbers.seconds(standing.primalIntegral()),
        QualityGrids::iBound);
  }

  private static String cost(Cell cell) {
    int trials = cell.trials().size();
    return Stream.of(
            cell.row().files().size() > 1 ? "" : Numbers.cost(Measure.COST.mean(cell)),
            cell.answered() < trials ? cell.answered() + "/" + trials + " answered" : "",
            iBound(cell))
        .filter(part -> !part.isEmpty())
        .collect(Collectors.joining(", "));
  }

  private static String iBound(Cell cell) {
    return cell.iBound() > 0 ? "i=" + cell.iBound() : "";
  }

  private static Grid grid(
      ExperimentResults experiment,
      String caption,
      String note,
      Function<Standing, String> value,
      Function<Cell, String> aside) {
    List<String> labels = experiment.labels();
    List<Block> blocks = new ArrayList<>();
    for (Span span : Span.of(experiment.rows())) {
      List<Entry> line = new ArrayList<>(List.of(Entry.of(span.name())));
      for (String label : labels) {
        List<Cell> cells =
            span.rows().stream().flatMap(row -> row.bestAnswers(label).stream()).toList();
        line.add(
            cells.isEmpty()
                ? Entry.EMPTY
                : Entry.of(
                    value.apply(Standing.of(cells)),
                    span.rows().size() == 1
                        ? aside.apply(cells.get(0))
                        : span.shortfall(cells.size())));
      }
      blocks.add(Block.of(line));
    }
    List<String> header = Stream.concat(Stream.of("Problems"), labels.stream()).toList();
    return new Grid(experiment.plan().name() + ": " + caption, header, 1, blocks, note);
  }
}
