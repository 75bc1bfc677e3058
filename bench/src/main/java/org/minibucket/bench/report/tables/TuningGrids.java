package org.minibucket.bench.report.tables;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.apache.commons.lang3.StringUtils;
import org.minibucket.bench.report.format.Numbers;
import org.minibucket.bench.report.measures.Measure;
import org.minibucket.bench.report.measures.Pivot;
import org.minibucket.bench.report.measures.Tuning;
import org.minibucket.bench.report.measures.Tuning.Setting;
import org.minibucket.bench.report.results.Cell;
import org.minibucket.bench.report.results.ExperimentResults;
import org.minibucket.bench.report.results.RowResults;
import org.minibucket.bench.report.statistics.Comparison;
import org.minibucket.bench.report.tables.Grid.Block;
import org.minibucket.bench.report.tables.Grid.Entry;

/** A sweep of parameters as tables: the ranking of its settings, and a grid of two parameters. */
final class TuningGrids {
  private static final int MAX_COLUMNS = 24;

  private final String caption;
  private final Tuning tuning;
  private final Measure measure;

  private TuningGrids(ExperimentResults experiment, Tuning tuning) {
    this.tuning = tuning;
    caption = experiment.plan().name() + ": " + tuning.name();
    measure = tuning.measure().over(tuning.rows());
  }

  static List<Grid> of(ExperimentResults experiment, Tuning tuning) {
    TuningGrids grids = new TuningGrids(experiment, tuning);
    return tuning.parameters().size() == 2 && grids.values(1).size() <= MAX_COLUMNS
        ? List.of(grids.ranking(experiment), grids.grid())
        : List.of(grids.ranking(experiment));
  }

  private List<Cell> cells(List<RowResults> rows) {
    return rows.stream()
        .flatMap(row -> tuning.ranking().stream().flatMap(setting -> setting.in(row).stream()))
        .toList();
  }

  private String title(Measure shown) {
    return shown.meanTitle()
        + (shown.kind() == Measure.Kind.TIME
            ? ", in seconds " + tuning.rows().get(0).clock().phrase()
            : "");
  }

  private Grid ranking(ExperimentResults experiment) {
    List<Setting> later = tuning.heldOutRanking();
    Measure laterMeasure = tuning.measure().over(tuning.heldOut());
    Pivot<String, String> means = new Pivot<>(measure, cells(tuning.rows()), Cell::name, c -> "");
    Pivot<String, String> laterMeans =
        new Pivot<>(laterMeasure, cells(tuning.heldOut()), Cell::name, c -> "");
    List<Comparison> tests = tuning.againstBest();
    List<Block> blocks = new ArrayList<>();
    for (Setting setting : tuning.ranking()) {
      String name = setting.contender().nameWithBound();
      List<Entry> line = new ArrayList<>();
      line.add(Entry.of(tuning.describe(setting)));
      line.add(Entry.of(measure.format(means.mean(name, "")), rank(setting)));
      line.add(Entry.of(blocks.isEmpty() ? "the best" : tests.get(blocks.size() - 1).score()));
      later.stream()
          .filter(other -> other.contender().equals(setting.contender()))
          .forEach(
              other ->
                  line.add(Entry.of(laterMeasure.format(laterMeans.mean(name, "")), rank(other))));
      blocks.add(Block.of(line));
    }
    List<String> header =
        new ArrayList<>(
            List.of("Setting", StringUtils.capitalize(measure.meanTitle()), "Against the best"));
    String where = "";
    if (!later.isEmpty()) {
      header.add("Held out: " + laterMeasure.meanTitle());
      where =
          " The ranking is made on "
              + experiment.places(tuning.rows())
              + ", and the last column is of the other rows.";
    }
    return new Grid(
        caption + " ranked by " + title(measure),
        header,
        1,
        blocks,
        "The settings are ranked on each instance, and sorted by their mean rank. Against the best are the instances won and lost, and a two-sided sign test that allows for the best being one of many."
            + where
            + unfinished(means));
  }

  private static String rank(Setting setting) {
    return "rank " + Numbers.significant(setting.meanRank(), 3);
  }

  private String unfinished(Pivot<?, ?> means) {
    if (cells(tuning.rows()).stream().allMatch(cell -> measure.unfinished(cell) == 0)) {
      return "";
    }
    return measure.kind() == Measure.Kind.TIME
        ? " An unfinished trial counts as " + Numbers.seconds(means.limit()) + " s."
        : " An unfinished trial ranks last, and counts in the mean with what it had used.";
  }

  /** Returns the values of a parameter, in the plan's order. */
  private List<String> values(int parameter) {
    return tuning.rows().stream()
        .flatMap(row -> row.cells().stream())
        .filter(Set.copyOf(cells(tuning.rows()))::contains)
        .map(cell -> value(cell, parameter))
        .distinct()
        .toList();
  }

  private String value(Cell cell, int parameter) {
    return Tuning.value(cell.contender(), tuning.parameters().get(parameter));
  }

  private Grid grid() {
    Pivot<String, String> means =
        new Pivot<>(measure, cells(tuning.rows()), c -> value(c, 0), c -> value(c, 1));
    List<String> columns = values(1);
    List<String> best =
        tuning.parameters().stream().map(p -> Tuning.value(tuning.best().contender(), p)).toList();
    List<String> header = new ArrayList<>(List.of(tuning.parameters().get(0)));
    columns.forEach(value -> header.add(tuning.parameters().get(1) + "=" + value));
    List<Block> blocks = new ArrayList<>();
    for (String first : values(0)) {
      List<Entry> line = new ArrayList<>(List.of(Entry.of(first)));
      for (String second : columns) {
        boolean isBest = best.equals(List.of(first, second));
        line.add(
            new Entry(measure.format(means.mean(first, second)), isBest ? "best" : "", "", isBest));
      }
      blocks.add(Block.of(line));
    }
    return new Grid(
        caption + ", " + title(measure) + ", by " + String.join(" and ", tuning.parameters()),
        header,
        1,
        blocks,
        "The best setting is that of the best mean rank, on the same rows." + unfinished(means));
  }
}
