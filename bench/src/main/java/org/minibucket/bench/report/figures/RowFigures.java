package org.minibucket.bench.report.figures;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.minibucket.bench.report.chart.Figure;
import org.minibucket.bench.report.chart.Figure.Axis;
import org.minibucket.bench.report.chart.Figure.Point;
import org.minibucket.bench.report.chart.Figure.Scale;
import org.minibucket.bench.report.chart.Figure.Series;
import org.minibucket.bench.report.chart.Figure.Trace;
import org.minibucket.bench.report.format.Slugs;
import org.minibucket.bench.report.results.Cell;
import org.minibucket.bench.report.results.Clock;
import org.minibucket.bench.report.results.Curve;
import org.minibucket.bench.report.results.ExperimentResults;
import org.minibucket.bench.report.results.Goal;
import org.minibucket.bench.report.results.Observation;
import org.minibucket.bench.report.results.RowResults;
import org.minibucket.bench.report.results.Standing;
import org.minibucket.bench.report.results.Tally;

/** The figures of one row: the paper's Figures 7 to 12, time against the i-bound, and gaps. */
final class RowFigures {

  private static final List<String> PAPERS_ANYTIME = List.of("bbmb", "sls");

  private final RowResults row;
  private final String stem;
  private final Palette palette;
  private final List<List<Cell>> sweeps;

  private RowFigures(ExperimentResults experiment, RowResults row, Palette palette) {
    this.row = row;
    this.palette = palette;
    stem =
        experiment.slug()
            + "-row-"
            + row.plan().number()
            + (row.clock() == Clock.PAPER ? "-paper" : "");
    sweeps =
        row.sweptLabels().stream()
            .map(row::labelled)
            .filter(sweep -> !sweep.isEmpty() && sweep.get(0).goal() == Goal.PROOF)
            .toList();
  }

  static List<Figure> of(ExperimentResults experiment, RowResults row, Palette palette) {
    List<Figure> figures = new ArrayList<>();
    if (row.onPapersClock()) {
      figures.addAll(new RowFigures(experiment, row.on(Clock.PAPER), palette).figures());
    }
    RowFigures wall = new RowFigures(experiment, row, palette);
    if (!experiment.reproducesPaper()) {
      figures.add(wall.gaps());
    }
    figures.addAll(wall.figures());
    return figures.stream()
        .filter(figure -> figure.series().stream().anyMatch(series -> !series.points().isEmpty()))
        .toList();
  }

  /** Returns the kinds of figure that the paper has: proofs by BBMB and BFMB, and anytime. */
  static List<Figure> asInPaper(
      ExperimentResults experiment, RowResults row, List<Figure> figures) {
    String stem =
        experiment.slug() + "-row-" + row.plan().number() + (row.onPapersClock() ? "-paper" : "");
    return figures.stream()
        .filter(f -> f.name().matches(stem + "-(solved-b[bf]mb|anytime)"))
        .toList();
  }

  private Figure gaps() {
    Shortlist<Cell> shortlist =
        Shortlist.of(
            row.labels().stream().map(label -> row.bestAnswers(label).orElseThrow()).toList(),
            Standing.BEST_CELL_FIRST);
    Palette.Legend legend = palette.legend();
    List<Series> curves = new ArrayList<>();
    for (Cell cell : shortlist.shown()) {
      List<Point> points =
          cell.answered() == 0
              ? List.of()
              : cell.gapCurve().stream()
                  .map(step -> new Point(step.seconds(), 100 * step.gap()))
                  .toList();
      curves.add(
          new Series(
              cell.name(),
              legend.next(cell.contender().label()),
              curves.size(),
              Trace.STEPS,
              points));
    }
    return figure(
        "gap", "Gap over time", shortlist.note(), Axes.time(Clock.WALL), Axes.GAP, curves);
  }

  private List<Figure> figures() {
    if (sweeps.isEmpty()) {
      List<Cell> complete = row.cells().stream().filter(cell -> cell.goal() == Goal.PROOF).toList();
      return List.of(solved("solved", "Proofs", complete), anytime());
    }
    List<Figure> figures = new ArrayList<>();
    Set<String> slugs = new HashSet<>();
    for (List<Cell> sweep : Shortlist.of(sweeps, fastestSweep()).shown()) {
      String label = sweep.get(0).contender().label();
      figures.add(solved("solved-" + Slugs.of(label, slugs), "Proofs by " + label, sweep));
    }
    figures.add(anytime());
    figures.add(tradeOff());
    return figures;
  }

  private Comparator<Cell> fastestFirst(Goal goal) {
    return Comparator.comparingInt(Cell.fastestFirst(row.cells(), goal)::indexOf);
  }

  private Comparator<List<Cell>> fastestSweep() {
    Comparator<Cell> order = fastestFirst(Goal.PROOF);
    return Comparator.comparing(sweep -> Collections.min(sweep, order), order);
  }

  private Figure solved(String kind, String title, List<Cell> cells) {
    Axis proved = new Axis("proved optimal (%)", "percent_proved", Scale.PERCENT);
    Shortlist<Cell> shortlist = Shortlist.of(cells, fastestFirst(Goal.PROOF));
    return figure(
        kind,
        title,
        shortlist.note(),
        Axes.time(row.clock()),
        proved,
        curves(shortlist.shown(), Goal.PROOF));
  }

  /** Every label has a curve, at its best i. BBMB has one for each i if there is room. */
  private Figure anytime() {
    List<Cell> cells = new ArrayList<>();
    row.labels()
        .forEach(label -> cells.add(Cell.best(row.labelled(label), Goal.OPTIMUM).orElseThrow()));
    // The paper's own figure has just these two of its algorithms.
    if (!sweeps.isEmpty() && !row.sweep("bbmb").isEmpty()) {
      cells.removeIf(
          cell ->
              cell.published().isPresent()
                  && !PAPERS_ANYTIME.contains(cell.contender().algorithm()));
    }
    List<Cell> sweep =
        row.sweep("bbmb").isEmpty() && !sweeps.isEmpty() ? sweeps.get(0) : row.sweep("bbmb");
    if (cells.size() + sweep.size() - 1 <= Shortlist.MAX_LINES) {
      cells.removeAll(sweep);
      cells.addAll(sweep);
    }
    Shortlist<Cell> shortlist = Shortlist.of(cells, fastestFirst(Goal.OPTIMUM));
    boolean chosen =
        cells.stream().anyMatch(cell -> !cells.containsAll(row.labelled(cell.contender().label())));
    return figure(
        "anytime",
        "Anytime behaviour",
        (chosen ? ", a single i being its contender's best" : "") + shortlist.note(),
        Axes.time(row.clock()),
        new Axis("optimum reached (%)", "percent_optimal", Scale.PERCENT),
        curves(shortlist.shown(), Goal.OPTIMUM));
  }

  private List<Series> curves(List<Cell> cells, Goal goal) {
    Map<String, List<Cell>> byLabel = new LinkedHashMap<>();
    cells.forEach(
        cell ->
            byLabel.computeIfAbsent(cell.contender().label(), k -> new ArrayList<>()).add(cell));
    // Shades take up the most room, so they are given out first.
    Palette.Legend legend = palette.legend();
    Map<Cell, Integer> colours = new HashMap<>();
    for (List<Cell> own :
        byLabel.values().stream().sorted(Comparator.comparingInt(own -> -own.size())).toList()) {
      List<Integer> shades = legend.shades(own.get(0).contender().label(), own.size());
      own.forEach(cell -> colours.put(cell, shades.get(own.indexOf(cell))));
    }
    List<Series> curves = new ArrayList<>();
    for (Cell cell : cells) {
      curves.add(
          new Series(
              cell.name(),
              colours.getOrDefault(cell, 0),
              curves.size(),
              Trace.STEPS,
              points(cell, goal)));
    }
    return curves;
  }

  /** A curve rises from zero at its first success; without one it lies flat while trials ran. */
  private static List<Point> points(Cell cell, Goal goal) {
    List<Curve.Step> steps = Curve.of(cell);
    List<Point> points = new ArrayList<>();
    double height = 0;
    for (Curve.Step step : steps) {
      if (step.solved(goal) > height) {
        if (points.isEmpty()) {
          points.add(new Point(step.seconds(), 0));
        }
        height = step.solved(goal);
        points.add(new Point(step.seconds(), 100 * height));
      }
    }
    if (points.isEmpty()) {
      double first = cell.trials().stream().mapToDouble(t -> t.time(goal)).min().orElseThrow();
      points.add(new Point(first, 0));
    }
    double end = steps.get(steps.size() - 1).seconds();
    if (height < 1 && end > points.get(points.size() - 1).x()) {
      points.add(new Point(end, 100 * height));
    }
    return points;
  }

  private Figure tradeOff() {
    Shortlist<List<Cell>> shortlist = Shortlist.of(sweeps, fastestSweep(), Shortlist.MAX_LINES / 3);
    Palette.Legend legend = palette.legend();
    List<Series> series = new ArrayList<>();
    for (List<Cell> sweep : shortlist.shown()) {
      String label = sweep.get(0).contender().label();
      int colour = legend.next(label);
      int marker = series.size() / 3;
      series.add(
          new Series(label + " total", colour, marker, Trace.LINE, means(sweep, Tally::meanTotal)));
      series.add(
          new Series(
              label + " search",
              colour,
              marker,
              Trace.DASHED,
              means(sweep, tally -> tally.meanTotal() - tally.meanPreprocess())));
      series.add(
          new Series(
              label + " preprocessing",
              colour,
              marker,
              Trace.DOTTED,
              means(sweep, Tally::meanPreprocess)));
    }
    return figure(
        "trade-off",
        "Preprocessing against search, time-outs included,",
        shortlist.note(),
        new Axis("i-bound", "i_bound", Scale.COUNT),
        Axes.time("mean", "mean_", row.clock()),
        series.stream().filter(line -> !line.points().isEmpty()).toList());
  }

  /** An i-bound whose tables did not fit ended at once, and would look fast. */
  private static List<Point> means(List<Cell> sweep, ToDoubleFunction<Tally> mean) {
    return sweep.stream()
        .filter(cell -> cell.iBound() > 0)
        .filter(
            cell ->
                2 * (cell.tally().outOfMemory() + cell.tally().failed()) <= cell.trials().size())
        .map(
            c ->
                new Point(
                    c.iBound(),
                    Math.max(Observation.SHORTEST_SECONDS, mean.applyAsDouble(c.tally()))))
        .toList();
  }

  private Figure figure(
      String kind, String title, String note, Axis x, Axis y, List<Series> series) {
    return new Figure(stem + "-" + kind, title + " on " + row.plan().name() + note, x, y, series);
  }
}
