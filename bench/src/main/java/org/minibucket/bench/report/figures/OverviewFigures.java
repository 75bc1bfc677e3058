package org.minibucket.bench.report.figures;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.minibucket.bench.report.chart.Figure;
import org.minibucket.bench.report.chart.Figure.Axis;
import org.minibucket.bench.report.chart.Figure.Point;
import org.minibucket.bench.report.chart.Figure.Scale;
import org.minibucket.bench.report.chart.Figure.Series;
import org.minibucket.bench.report.chart.Figure.Trace;
import org.minibucket.bench.report.claims.Agreement;
import org.minibucket.bench.report.format.Slugs;
import org.minibucket.bench.report.results.Cell;
import org.minibucket.bench.report.results.Clock;
import org.minibucket.bench.report.results.Race;
import org.minibucket.bench.report.results.Race.Entrant;
import org.minibucket.bench.report.statistics.Comparison;
import org.minibucket.bench.report.statistics.Effort;

/** The figures that span rows: ours against published, and a race's cactus and scatter plots. */
final class OverviewFigures {
  private static final int MAX_CACTUS_POINTS = 60;
  private static final int MAX_SCATTER_POINTS = 500;
  private static final int MAX_SCATTERS = 6;

  private OverviewFigures() {}

  static Optional<Figure> agreement(Agreement agreement) {
    boolean headline = !agreement.headline().isEmpty();
    Map<String, List<Point>> points = new LinkedHashMap<>();
    for (Agreement.Match match : headline ? agreement.headline() : agreement.matches()) {
      points
          .computeIfAbsent(match.algorithm(), k -> new ArrayList<>())
          .add(new Point(match.published().percent(), match.cell().tally().optimal().percent()));
    }
    if (points.isEmpty()) {
      return Optional.empty();
    }
    List<Series> series = new ArrayList<>(List.of(Axes.diagonal(0, 100, 1)));
    points.forEach(
        (name, cells) ->
            series.add(
                new Series(
                    name, Palette.ofAlgorithm(name), series.size() - 1, Trace.POINTS, cells)));
    return Optional.of(
        new Figure(
            "agreement",
            "Ours against published" + (headline ? ": " + agreement.headlineScope() : ""),
            new Axis("published: optimal (%)", "published_percent", Scale.PERCENT),
            new Axis("ours: optimal (%)", "percent_optimal", Scale.PERCENT),
            series));
  }

  /** Returns our times against the published ones, in the tables that test the clock. */
  static Optional<Figure> times(Agreement agreement) {
    Map<String, List<Point>> points = new LinkedHashMap<>();
    for (Agreement.Match match : Agreement.timed(agreement.predicted())) {
      if (match.paperSeconds() > 0) {
        points
            .computeIfAbsent(match.algorithm(), k -> new ArrayList<>())
            .add(new Point(match.published().seconds(), match.paperSeconds()));
      }
    }
    if (points.isEmpty()) {
      return Optional.empty();
    }
    double longest =
        points.values().stream().flatMap(List::stream).mapToDouble(Point::x).max().orElseThrow();
    List<Series> series = new ArrayList<>();
    points.forEach(
        (name, cells) ->
            series.add(
                new Series(name, Palette.ofAlgorithm(name), series.size(), Trace.POINTS, cells)));
    series.addAll(
        0, DoubleStream.of(0.5, 1, 2).mapToObj(slope -> Axes.diagonal(1, longest, slope)).toList());
    return Optional.of(
        new Figure(
            "agreement-times",
            "Times of the tables not fitted on; the outer lines are a factor of 2",
            new Axis("published (s)", "published_seconds", Scale.LOGARITHMIC),
            Axes.time("ours", "mean_", Clock.PAPER),
            series));
  }

  /** Returns the cactus plot and, outside the paper's tables, a scatter plot for each rival. */
  static List<Figure> of(Race race, Palette palette) {
    List<Figure> figures = new ArrayList<>();
    cactus(race, palette).ifPresent(figures::add);
    if (!race.experiment().reproducesPaper()) {
      Set<String> slugs = new HashSet<>();
      race.rivals().stream()
          .limit(MAX_SCATTERS)
          .forEach(
              rival ->
                  scatter(race, rival, Slugs.of(rival.name(), slugs), palette)
                      .ifPresent(figures::add));
    }
    return figures;
  }

  private static Optional<Figure> cactus(Race race, Palette palette) {
    Shortlist<Entrant> shortlist =
        Shortlist.of(
            race.entrants().stream().filter(entrant -> !entrant.virtual()).toList(),
            Comparator.<Entrant>comparingInt(
                    e -> -e.cells().values().stream().mapToInt(c -> c.solved(race.goal())).sum())
                .thenComparingDouble(
                    e -> Cell.geometricMean(List.copyOf(e.cells().values()), race.goal())));
    Palette.Legend legend = palette.legend();
    List<Series> series = new ArrayList<>();
    for (Entrant entrant : shortlist.shown()) {
      List<Effort> efforts =
          entrant.cells().values().stream()
              .flatMap(cell -> cell.efforts(race.goal()).values().stream())
              .toList();
      double[] times =
          efforts.stream().filter(Effort::solved).mapToDouble(Effort::spent).sorted().toArray();
      List<Point> points =
          IntStream.range(0, times.length).mapToObj(k -> new Point(k + 1, times[k])).toList();
      String label = entrant.name() + " (" + times.length + "/" + efforts.size() + ")";
      series.add(
          new Series(
              label,
              legend.next(entrant.name()),
              series.size(),
              Trace.CURVE,
              Axes.evenly(points, MAX_CACTUS_POINTS)));
    }
    if (series.stream().allMatch(line -> line.points().isEmpty())) {
      return Optional.empty();
    }
    return Optional.of(
        new Figure(
            race.slug() + "-cactus",
            race.experiment().plan().name()
                + ": time to "
                + race.goal().phrase()
                + (race.hasChoices() ? ", each at its best i in each row" : "")
                + shortlist.note(),
            new Axis("instances solved", "instances", Scale.COUNT),
            Axes.time(race.clock()),
            series));
  }

  private static Optional<Figure> scatter(Race race, Entrant rival, String slug, Palette palette) {
    List<Comparison.Pair> all = race.pairs(rival, race.rows());
    List<Comparison.Pair> pairs = Axes.evenly(all, MAX_SCATTER_POINTS);
    if (pairs.isEmpty()) {
      return Optional.empty();
    }
    Map<Boolean, List<Point>> points =
        pairs.stream()
            .collect(
                Collectors.partitioningBy(
                    pair -> pair.a().solved() && pair.b().solved(),
                    Collectors.mapping(
                        p -> new Point(p.a().charged(), p.b().charged()), Collectors.toList())));
    DoubleSummaryStatistics times =
        pairs.stream()
            .flatMapToDouble(p -> DoubleStream.of(p.a().charged(), p.b().charged()))
            .summaryStatistics();
    int colour = palette.legend().next(rival.contender().label());
    String reference = race.reference().name();
    String sample =
        pairs.size() < all.size() ? " (" + pairs.size() + " of " + all.size() + ")" : "";
    return Optional.of(
        new Figure(
            race.slug() + "-scatter-" + slug,
            "Above the line, " + reference + " is faster to " + race.goal().phrase() + sample,
            Axes.time(reference, "reference_", race.clock()),
            Axes.time(rival.name(), "rival_", race.clock()),
            List.of(
                Axes.diagonal(times.getMin(), times.getMax(), 1),
                new Series(
                    "both solved", colour, 0, Trace.POINTS, points.getOrDefault(true, List.of())),
                new Series(
                    "unsolved, at least this long",
                    colour,
                    5,
                    Trace.POINTS,
                    points.getOrDefault(false, List.of())))));
  }
}
