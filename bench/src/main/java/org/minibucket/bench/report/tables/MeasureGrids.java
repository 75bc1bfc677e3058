package org.minibucket.bench.report.tables;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.minibucket.bench.report.format.Numbers;
import org.minibucket.bench.report.measures.Baselines;
import org.minibucket.bench.report.measures.Factor;
import org.minibucket.bench.report.measures.Measure;
import org.minibucket.bench.report.measures.PairedSample;
import org.minibucket.bench.report.measures.Pivot;
import org.minibucket.bench.report.measures.Sweep;
import org.minibucket.bench.report.measures.View;
import org.minibucket.bench.report.results.Cell;
import org.minibucket.bench.report.results.ExperimentResults;
import org.minibucket.bench.report.results.RowResults;
import org.minibucket.bench.report.statistics.Comparison;
import org.minibucket.bench.report.tables.Grid.Block;
import org.minibucket.bench.report.tables.Grid.Entry;

/** A measure against a factor, as a table: a line for each contender, a column for each level. */
final class MeasureGrids {
  private static final int MAX_LEVELS = 24;

  private final Baselines baselines;
  private final View view;
  private final List<Double> levels;
  private final int allLevels;

  private MeasureGrids(Baselines baselines, View view) {
    this.baselines = baselines;
    this.view = view;
    List<Double> all =
        view.sweeps().stream()
            .flatMap(sweep -> sweep.lines().values().stream())
            .flatMap(line -> line.keySet().stream())
            .distinct()
            .sorted()
            .toList();
    allLevels = all.size();
    levels = all.subList(0, Math.min(allLevels, MAX_LEVELS));
  }

  /** A view against another measure, such as table bytes, becomes a table of each. */
  static List<Grid> of(ExperimentResults experiment, List<View> views) {
    Baselines baselines = new Baselines(experiment);
    Map<List<String>, View> plain = new LinkedHashMap<>();
    views.stream()
        .flatMap(view -> view.againstFactor().stream())
        .forEach(
            view -> plain.putIfAbsent(List.of(view.measure().key(), view.factor().key()), view));
    return plain.values().stream()
        .map(view -> new MeasureGrids(baselines, view).grid(experiment.plan().name()))
        .toList();
  }

  private Grid grid(String experiment) {
    List<String> header = new ArrayList<>(List.of("Contender"));
    levels.forEach(level -> header.add(view.factor().describe(level)));
    Measure measure = view.measure();
    String unit =
        measure.kind() == Measure.Kind.TIME
            ? ", in seconds " + view.sweeps().get(0).rows().get(0).clock().phrase()
            : "";
    return new Grid(
        experiment
            + ": "
            + measure.meanTitle()
            + (view.factor().equals(Factor.NONE) ? "" : " against " + view.factor().name())
            + unit,
        header,
        1,
        view.sweeps().stream().limit(Grid.MAX_BLOCKS).map(this::block).toList(),
        note());
  }

  private Block block(Sweep sweep) {
    Measure measure = view.measure(sweep);
    Pivot<String, Double> means = sweep.pivot(measure);
    List<List<Entry>> lines = new ArrayList<>();
    sweep
        .lines()
        .forEach(
            (name, cells) -> {
              List<Entry> line = new ArrayList<>(List.of(Entry.of(name)));
              for (double level : levels) {
                Cell cell = cells.get(level);
                line.add(
                    cell == null
                        ? Entry.EMPTY
                        : entry(measure, sweep.row(cell), cell, means.mean(name, level)));
              }
              lines.add(line);
            });
    List<String> heading = new ArrayList<>(List.of(sweep.family()));
    if (!measure.equals(view.measure())) {
      heading.add("the files differ in scale, so this is the " + measure.title());
    }
    if (measure.kind() == Measure.Kind.TIME
        && sweep.cells().anyMatch(c -> measure.unfinished(c) > 0)) {
      heading.add("an unfinished trial counts as " + Numbers.seconds(means.limit()) + " s");
    }
    heading.remove("");
    return new Block(String.join("; ", heading), lines);
  }

  private Entry entry(Measure measure, RowResults row, Cell cell, double mean) {
    Optional<Comparison> test =
        baselines.of(row, cell).map(baseline -> PairedSample.of(measure, cell, baseline).test());
    List<String> aside = new ArrayList<>();
    int unfinished = measure.unfinished(cell);
    if (unfinished > 0) {
      aside.add(unfinished + " of " + cell.trials().size() + " unfinished");
    }
    test.filter(t -> !Double.isNaN(t.speedup())).ifPresent(t -> aside.add(t.reversed().ratio()));
    test.filter(t -> t.pairs() > 0).ifPresent(t -> aside.add(t.score()));
    boolean atLeast = unfinished > 0 && measure.kind() == Measure.Kind.COUNT && !Double.isNaN(mean);
    return new Entry(
        (atLeast ? Numbers.AT_LEAST : "") + measure.format(mean),
        String.join(", ", aside),
        "",
        test.filter(t -> t.reversed().leads()).isPresent());
  }

  private String note() {
    Measure measure = view.measure();
    List<String> sentences = new ArrayList<>();
    if (measure.kind() == Measure.Kind.BOUND) {
      sentences.add(
          "This is the bound with which a trial ends. A search that always finishes ends with the optimum, and is left out beside others.");
    } else if (measure.isGap()) {
      sentences.add(QualityGrids.GAP);
    }
    boolean compared =
        view.sweeps().stream()
            .limit(Grid.MAX_BLOCKS)
            .anyMatch(s -> s.cells().anyMatch(c -> baselines.of(s.row(c), c).isPresent()));
    if (compared) {
      sentences.add(
          "A variant is held against its baseline at the same i. In parentheses are "
              + (measure.isEffort() ? "its ratio to the baseline, " : "")
              + "the instances that it won and lost, and a two-sided sign test of that cell alone.");
    }
    if (allLevels > levels.size() || view.sweeps().size() > Grid.MAX_BLOCKS) {
      sentences.add("The table is cut; measures.csv is whole.");
    }
    return String.join(" ", sentences);
  }
}
