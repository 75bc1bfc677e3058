package org.minibucket.bench.report.tables;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.minibucket.bench.record.Contender;
import org.minibucket.bench.report.claims.Agreement;
import org.minibucket.bench.report.format.Numbers;
import org.minibucket.bench.report.results.Cell;
import org.minibucket.bench.report.results.Clock;
import org.minibucket.bench.report.results.ExperimentResults;
import org.minibucket.bench.report.results.PublishedTables;
import org.minibucket.bench.report.results.RowResults;
import org.minibucket.bench.report.results.Tally;
import org.minibucket.bench.report.tables.Grid.Block;
import org.minibucket.bench.report.tables.Grid.Entry;
import org.minibucket.generator.RandomClass;

/**
 * An experiment's table in the paper's layout: for each row, a line for each algorithm that takes
 * an i-bound and a column for each i, with the other algorithms in the last columns.
 */
final class ResultGrid {
  private static final String NOT_COMPARED = "not compared";

  private final ExperimentResults experiment;
  private final Agreement agreement;
  private final List<String> swept;
  private final List<Integer> iBounds;
  private final List<String> others;
  private final boolean byTightness;
  private final Clock clock;

  private ResultGrid(ExperimentResults experiment, Agreement agreement) {
    this.experiment = experiment;
    this.agreement = agreement;
    swept =
        experiment.rows().stream().flatMap(row -> row.sweptLabels().stream()).distinct().toList();
    iBounds =
        experiment.plan().rows().stream()
            .flatMap(row -> row.contenders().stream())
            .filter(contender -> swept.contains(contender.label()))
            .map(contender -> Objects.requireNonNullElse(contender.iBound(), 0))
            .distinct()
            .sorted()
            .toList();
    Stream<String> unbounded =
        experiment.rows().stream()
            .flatMap(row -> row.unboundedInPaper().keySet().stream())
            .filter(
                name -> experiment.variants().stream().noneMatch(c -> c.algorithm().equals(name)));
    others =
        Stream.concat(unbounded, experiment.variants().stream().map(Contender::label))
            .filter(l -> !swept.contains(l))
            .distinct()
            .toList();
    boolean onPapersClock =
        experiment.reproducesPaper()
            && experiment.variants().stream().allMatch(c -> c.clock() != null);
    clock = onPapersClock ? Clock.PAPER : Clock.WALL;
    byTightness =
        !swept.isEmpty()
            && experiment.plan().rows().stream().allMatch(row -> row.uniformClass() != null);
  }

  static Grid of(ExperimentResults experiment, Agreement agreement) {
    return new ResultGrid(experiment, agreement).grid();
  }

  private Grid grid() {
    List<String> header = new ArrayList<>(List.of(byTightness ? "T" : "Problems", "n"));
    if (!swept.isEmpty()) {
      header.add("Algorithm");
    }
    int textColumns = header.size();
    iBounds.forEach(i -> header.add(i == 0 ? "default i" : "i=" + i));
    header.addAll(others);
    List<Block> blocks = new ArrayList<>();
    String previous = "";
    for (RowResults row : experiment.rows()) {
      String heading = heading(row);
      blocks.add(new Block(heading.equals(previous) ? "" : heading, lines(row)));
      previous = heading;
    }
    return new Grid(experiment.caption(), header, textColumns, blocks, note());
  }

  private String heading(RowResults row) {
    RandomClass c = row.plan().randomClass();
    if (!byTightness || c == null) {
      return "";
    }
    Optional<Integer> printed =
        row.cells().stream()
            .flatMap(cell -> cell.published().stream())
            .map(PublishedTables.Value::timeBound)
            .findFirst();
    String bound = printed.map(seconds -> ". Published time bound " + seconds + " s").orElse("");
    Double ours = row.plan().contenders().get(0).limits().paperSeconds();
    if (ours != null && printed.isPresent() && ours != printed.get().doubleValue()) {
      boolean inferred = ours == PublishedTables.USUAL_BOUND;
      bound +=
          "; run for "
              + Numbers.significant(ours, 6)
              + " s"
              + (inferred ? ", our inference from its times" : "");
    }
    return "A=" + c.a() + ", N=" + c.n() + ", K=" + c.k() + ", C=" + c.c() + bound;
  }

  private List<List<Entry>> lines(RowResults row) {
    List<List<Entry>> lines = new ArrayList<>();
    for (int k = 0; k < Math.max(1, swept.size()); k++) {
      List<Entry> line = new ArrayList<>(k == 0 ? labels(row) : List.of(Entry.EMPTY, Entry.EMPTY));
      if (!swept.isEmpty()) {
        List<Cell> sweep = row.labelled(swept.get(k));
        line.add(Entry.of(swept.get(k)));
        iBounds.forEach(
            i -> line.add(entry(row, sweep.stream().filter(cell -> cell.iBound() == i))));
      }
      for (String label : others) {
        line.add(k == 0 ? other(row, label) : Entry.EMPTY);
      }
      lines.add(line);
    }
    return lines;
  }

  private List<Entry> labels(RowResults row) {
    RandomClass c = row.plan().randomClass();
    int unknown = row.unknownOptima();
    return List.of(
        Entry.of(byTightness && c != null ? Integer.toString(c.t()) : row.plan().name()),
        Entry.of(Numbers.grouped(row.instances()), unknown == 0 ? "" : unknown + " unknown"));
  }

  private Entry other(RowResults row, String label) {
    PublishedTables.Value unbounded = row.unboundedInPaper().get(label);
    return unbounded != null && row.labelled(label).isEmpty()
        ? Entry.of(NOT_COMPARED, figures(unbounded))
        : entry(row, row.labelled(label).stream());
  }

  private Entry entry(RowResults row, Stream<Cell> cells) {
    return cells.findFirst().map(cell -> entry(row, cell)).orElse(Entry.EMPTY);
  }

  private Entry entry(RowResults row, Cell cell) {
    Tally tally = cell.tally();
    boolean differs = agreement.differs(cell);
    Tally timed = row.on(clock, cell).orElse(cell).tally();
    // The paper's time is of runs to their end, which those that we cut off would have exceeded.
    String ours =
        isCutOff(cell)
            ? Numbers.AT_LEAST
                + figures(
                    tally.optimal().percent(),
                    Numbers.AT_LEAST + Numbers.seconds(timed.meanTotal()))
            : figures(tally.optimal().percent(), Numbers.seconds(timed.meanSeconds()));
    String caveat = agreement.compares(cell) ? "" : ", " + NOT_COMPARED;
    return new Entry(
        ours + (differs ? "*" : "") + (tally.failed() > 0 ? "!" : ""),
        cell.published().map(published -> figures(published) + caveat).orElse(""),
        cell.name()
            + ": 95% interval "
            + tally.optimal().interval()
            + "%, "
            + tally.timedOut()
            + " timed out, "
            + tally.failed()
            + " failed; "
            + Numbers.seconds(tally.meanSeconds())
            + " s "
            + Clock.WALL.phrase(),
        differs || tally.failed() > 0);
  }

  private static boolean isCutOff(Cell cell) {
    return cell.tally().timedOut() > 0
        && cell.published().filter(PublishedTables.Value::unbounded).isPresent();
  }

  private static String figures(PublishedTables.Value published) {
    double seconds = published.seconds();
    return figures(
        published.percent(), Double.isNaN(seconds) ? "-" : Numbers.significant(seconds, 4));
  }

  private static String figures(double percent, String seconds) {
    return Numbers.percent(percent) + "/" + seconds;
  }

  private String note() {
    List<Cell> cells = experiment.rows().stream().flatMap(row -> row.cells().stream()).toList();
    StringBuilder note =
        new StringBuilder(
            "Each cell has the percentage of optimal answers, proved or not, and their mean time in seconds "
                + clock.phrase()
                + ", on n instances.");
    if (cells.stream().anyMatch(cell -> cell.published().isPresent())) {
      note.append(" The published value is in parentheses.");
    }
    if (experiment.rows().stream().anyMatch(row -> !row.unboundedInPaper().isEmpty())) {
      note.append(
          " The paper ran PFC to its end here, so only such a run is compared. The profile table-4-pfc makes it.");
    }
    if (cells.stream().anyMatch(ResultGrid::isCutOff)) {
      note.append(
          " "
              + Numbers.AT_LEAST
              + " means at least: a trial was cut off, and the time is the mean of all trials.");
    }
    if (cells.stream().anyMatch(agreement::differs)) {
      note.append(" * differs from it by more than sampling explains.");
    }
    if (cells.stream().anyMatch(cell -> cell.tally().failed() > 0)) {
      note.append(" ! has failed trials.");
    }
    if (cells.stream().anyMatch(cell -> cell.tally().unknownOptimum() > 0)) {
      note.append(" An instance whose optimum is unknown counts as not optimal.");
    }
    return note.toString();
  }
}
