package org.minibucket.bench.report.figures;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.math3.stat.StatUtils;
import org.minibucket.bench.report.chart.Figure;
import org.minibucket.bench.report.chart.Figure.Axis;
import org.minibucket.bench.report.chart.Figure.Point;
import org.minibucket.bench.report.chart.Figure.Scale;
import org.minibucket.bench.report.chart.Figure.Series;
import org.minibucket.bench.report.chart.Figure.Trace;
import org.minibucket.bench.report.claims.Study;
import org.minibucket.bench.report.format.Numbers;
import org.minibucket.bench.report.format.Slugs;
import org.minibucket.bench.report.measures.Factor;
import org.minibucket.bench.report.measures.Measure;
import org.minibucket.bench.report.measures.Pivot;
import org.minibucket.bench.report.measures.Sweep;
import org.minibucket.bench.report.measures.View;
import org.minibucket.bench.report.results.ExperimentResults;
import org.minibucket.bench.report.results.RowResults;

/** A measure against a factor, as a figure for each family of problems. */
final class SweepFigures {
  private static final double WIDE_RANGE = 50;
  private static final double WIDE_EFFORTS = 10;

  /** A figure, and the rows that it is about. */
  record Drawn(Figure figure, List<RowResults> rows, boolean isFirstOfItsKind) {}

  private record Line(String name, String label, Set<Double> levels, List<Point> points) {}

  private final View view;
  private final Sweep sweep;
  private final Measure measure;

  private SweepFigures(View view, Sweep sweep) {
    this.view = view;
    this.sweep = sweep;
    measure = view.measure(sweep);
  }

  /** Draws the families that have a wanted row. */
  static List<Drawn> of(Study study, Predicate<RowResults> wanted, Palette palette) {
    ExperimentResults experiment = study.experiment();
    Map<String, String> slugs = new HashMap<>();
    Set<String> taken = new HashSet<>();
    Function<String, String> slug = key -> slugs.computeIfAbsent(key, k -> Slugs.of(k, taken));
    Map<String, Drawn> figures = new LinkedHashMap<>();
    for (View view : study.views()) {
      Measure across = view.across();
      String kind =
          experiment.slug()
              + "-sweep-"
              + slug.apply(across == null ? view.factor().key() : across.key())
              + "-"
              + slug.apply(view.measure().key());
      int before = figures.size();
      for (Sweep sweep : view.sweeps()) {
        String name =
            kind + (view.sweeps().size() == 1 ? "" : "-row-" + sweep.rows().get(0).plan().number());
        if (sweep.rows().stream().anyMatch(wanted) && isWorthDrawing(view, sweep)) {
          new SweepFigures(view, sweep)
              .figure(name, experiment.plan().name(), palette)
              .ifPresent(
                  f ->
                      figures.putIfAbsent(
                          name, new Drawn(f, sweep.rows(), figures.size() == before)));
        }
      }
    }
    return List.copyOf(figures.values());
  }

  /** A line of two points says no more than its table does, so a crowd of them is not drawn. */
  private static boolean isWorthDrawing(View view, Sweep sweep) {
    int points = sweep.lines().values().stream().mapToInt(Map::size).max().orElse(0);
    int lines = view.sweeps().stream().mapToInt(family -> family.lines().size()).sum();
    return points > 2 || (points == 2 && lines <= Shortlist.MAX_LINES);
  }

  private Optional<Figure> figure(String name, String experiment, Palette palette) {
    Pivot<String, Double> means = sweep.pivot(measure);
    List<Line> lines = lines(means);
    if (lines.isEmpty()) {
      return Optional.empty();
    }
    // Gaps fall towards the best, also where a file maximises.
    Pivot<String, Double> scores =
        lines.size() > Shortlist.MAX_LINES ? sweep.pivot(measure.relative()) : means;
    Shortlist<Line> shortlist =
        Shortlist.of(
            lines,
            Comparator.comparingDouble(
                line ->
                    line.levels.stream()
                        .map(at -> scores.mean(line.name, at))
                        .min(Double::compare)
                        .orElseThrow()));
    Palette.Legend legend = palette.legend();
    List<Series> series = new ArrayList<>();
    for (Line line : shortlist.shown()) {
      series.add(
          new Series(line.name, legend.next(line.label), series.size(), Trace.LINE, line.points));
    }
    List<Point> points = series.stream().flatMap(line -> line.points().stream()).toList();
    Measure across = view.across();
    String title =
        StringUtils.capitalize(measure.title())
            + " against "
            + (across == null ? view.factor().name() : across.title())
            + " on "
            + (sweep.family().isEmpty() ? experiment : sweep.family())
            + unfinished(means)
            + shortlist.note();
    Axis x =
        across == null
            ? factorAxis(points.stream().mapToDouble(Point::x).toArray())
            : axis(across, points.stream().mapToDouble(Point::x).toArray());
    return Optional.of(
        new Figure(
            name,
            title,
            x,
            axis(measure, points.stream().mapToDouble(Point::y).toArray()),
            series));
  }

  private List<Line> lines(Pivot<String, Double> means) {
    Measure across = view.across();
    Pivot<String, Double> used = across == null ? null : sweep.pivot(across);
    double unit = measure.isGap() ? 100 : 1;
    boolean timesNothing =
        measure.kind() == Measure.Kind.TIME
            && sweep.cells().allMatch(cell -> measure.unfinished(cell) == cell.trials().size());
    List<Line> lines = new ArrayList<>();
    sweep
        .lines()
        .forEach(
            (name, cells) -> {
              List<Point> points =
                  cells.keySet().stream()
                      .map(
                          at ->
                              new Point(
                                  used == null ? at : used.mean(name, at),
                                  unit * means.mean(name, at)))
                      .filter(point -> Double.isFinite(point.x() + point.y()))
                      .toList();
              if (!points.isEmpty() && !timesNothing) {
                lines.add(
                    new Line(
                        name,
                        cells.values().iterator().next().contender().label(),
                        cells.keySet(),
                        points));
              }
            });
    return lines;
  }

  private String unfinished(Pivot<String, Double> means) {
    if (sweep.cells().allMatch(cell -> measure.unfinished(cell) == 0)) {
      return "";
    }
    return ", an unfinished trial counted "
        + (measure.kind() == Measure.Kind.TIME
            ? "as " + Numbers.seconds(means.limit()) + " s"
            : "with what it had used");
  }

  private Axis axis(Measure shown, double[] values) {
    if (shown.kind() == Measure.Kind.TIME) {
      return Axes.time("geometric mean", "geomean_", sweep.rows().get(0).clock());
    }
    if (shown.isGap()) {
      return shown.equals(Measure.GAP)
          ? Axes.GAP
          : new Axis("mean gap of the lower bound (%)", "percent_bound_gap", Scale.FROM_ZERO);
    }
    return new Axis(
        shown.meanTitle(),
        (shown.isEffort() ? "geomean_" : "mean_") + shown.key(),
        shown.isEffort() && spans(values, WIDE_EFFORTS) ? Scale.LOGARITHMIC : Scale.LINEAR);
  }

  private Axis factorAxis(double[] values) {
    Factor factor = view.factor();
    Scale scale =
        Arrays.stream(values).allMatch(value -> value == Math.rint(value))
            ? Scale.COUNT
            : Scale.LINEAR;
    return new Axis(
        factor.title(),
        factor.key(),
        factor.ofClass() == null && spans(values, WIDE_RANGE) ? Scale.LOGARITHMIC : scale);
  }

  private static boolean spans(double[] values, double factor) {
    return StatUtils.min(values) > 0 && StatUtils.max(values) >= factor * StatUtils.min(values);
  }
}
