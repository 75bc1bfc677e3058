package org.minibucket.bench.report.figures;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.minibucket.bench.report.chart.Figure;
import org.minibucket.bench.report.chart.Figure.Axis;
import org.minibucket.bench.report.chart.Figure.Point;
import org.minibucket.bench.report.chart.Figure.Scale;
import org.minibucket.bench.report.chart.Figure.Series;
import org.minibucket.bench.report.chart.Figure.Trace;
import org.minibucket.bench.report.results.Audits;
import org.minibucket.bench.report.results.Audits.Paths;
import org.minibucket.bench.report.results.ExperimentResults;
import org.minibucket.bench.report.results.RowResults;

/** The error of a row's heuristics by depth: a figure for each i-bound and kind of path. */
final class AuditFigures {
  private static final int MAX_I_BOUNDS = 6;

  private AuditFigures() {}

  static List<Figure> of(ExperimentResults experiment, RowResults row, Palette palette) {
    Map<Integer, List<Audits>> byBound =
        experiment.audits().stream()
            .filter(a -> a.place().row().number() == row.plan().number())
            .filter(a -> !a.byDepth(Paths.SAMPLED).isEmpty())
            .collect(
                groupingBy(
                    a -> Objects.requireNonNullElse(a.heuristic().iBound(), 0),
                    LinkedHashMap::new,
                    toList()));
    List<Figure> figures = new ArrayList<>();
    for (int i : byBound.keySet().stream().limit(MAX_I_BOUNDS).toList()) {
      Shortlist<Audits> shortlist =
          Shortlist.of(
              byBound.getOrDefault(i, List.of()), Comparator.comparingDouble(Audits::meanError));
      for (Paths paths : Paths.values()) {
        List<Series> series = new ArrayList<>();
        Palette.Legend legend = palette.legend();
        for (Audits audits : shortlist.shown()) {
          List<Point> points =
              audits.byDepth(paths).stream()
                  .map(m -> new Point(m.level().depth(), m.level().error()))
                  .toList();
          series.add(
              new Series(
                  audits.heuristic().nameWithBound(),
                  legend.next(audits.heuristic().label()),
                  series.size(),
                  Trace.CURVE,
                  points));
        }
        String kind = paths.name().toLowerCase(Locale.ROOT);
        figures.add(
            new Figure(
                experiment.slug()
                    + "-row-"
                    + row.plan().number()
                    + "-audit-"
                    + kind
                    + (i == 0 ? "" : "-i" + i),
                "Error of the heuristic along "
                    + kind
                    + " paths, "
                    + row.plan().name()
                    + shortlist.note(),
                new Axis("depth (assigned variables)", "depth", Scale.COUNT),
                new Axis("mean error, h* - h", "mean_error", Scale.LINEAR),
                series));
      }
    }
    return figures;
  }
}
