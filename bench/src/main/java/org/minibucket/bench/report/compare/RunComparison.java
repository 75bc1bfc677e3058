package org.minibucket.bench.report.compare;

import static org.minibucket.bench.report.page.Html.element;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoublePredicate;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.minibucket.bench.record.RunReader;
import org.minibucket.bench.report.chart.Figure;
import org.minibucket.bench.report.chart.Figure.Axis;
import org.minibucket.bench.report.chart.Figure.Point;
import org.minibucket.bench.report.chart.Figure.Scale;
import org.minibucket.bench.report.chart.Figure.Series;
import org.minibucket.bench.report.chart.Figure.Trace;
import org.minibucket.bench.report.chart.Renderer;
import org.minibucket.bench.report.figures.Axes;
import org.minibucket.bench.report.figures.Gallery;
import org.minibucket.bench.report.figures.Palette;
import org.minibucket.bench.report.measures.Measure;
import org.minibucket.bench.report.page.Html;
import org.minibucket.bench.report.page.Template;
import org.minibucket.bench.report.results.Clock;
import org.minibucket.bench.report.tables.Terminal;

/** Answers "did my change help?" from a run before it, A, and a run after it, B. */
public final class RunComparison {
  private static final int MAX_POINTS = 1500;
  private static final int MAX_SERIES = 12;
  private static final int MAX_LINES_PRINTED = 30;

  private final Pairing pairing;
  private final List<Change> changes;
  private final Palette palette;
  private final Measure by;

  private RunComparison(Pairing pairing, Measure by, Palette palette) {
    this.by = by;
    this.pairing = pairing;
    this.palette = palette;
    changes = Change.of(pairing.pairs(), by);
  }

  /** Pairs the trials of two runs; nothing if they share none. */
  public static Optional<RunComparison> of(RunReader a, RunReader b, Measure by)
      throws IOException {
    Pairing pairing = Pairing.of(a, b, by);
    return pairing.pairs().isEmpty()
        ? Optional.empty()
        : Optional.of(new RunComparison(pairing, by, new Palette(b.description().plan())));
  }

  /** Returns whether anything clearly got worse. */
  public boolean regressed() {
    return any(Change.Kind.REGRESSION);
  }

  private boolean any(Change.Kind kind) {
    return changes.stream().anyMatch(change -> change.kind() == kind);
  }

  private boolean withheld() {
    return changes.stream().anyMatch(change -> change.row() == null && change.test().withheld());
  }

  private String verdict() {
    boolean improved = any(Change.Kind.IMPROVEMENT);
    return withheld() && !regressed() && !improved
        ? "No verdict: the machine was busy"
        : Change.verdict(regressed(), improved);
  }

  /** Returns each contender as a whole, and the rows that changed while the whole did not. */
  private Stream<Change> overview() {
    Set<List<Object>> told = new HashSet<>();
    changes.stream()
        .filter(c -> c.row() == null)
        .forEach(c -> told.add(List.of(c.experiment(), c.label(), c.kind())));
    return changes.stream()
        .filter(
            c ->
                c.row() == null
                    || (c.kind() != Change.Kind.NO_CLEAR_CHANGE
                        && !told.contains(List.of(c.experiment(), c.label(), c.kind()))));
  }

  /** Writes the CSV file, the figure and the page, and prints the verdict. */
  public void write(String sides, Path dir, PrintWriter out) throws IOException {
    Files.createDirectories(dir);
    ChangeTables.columns().write(dir.resolve("comparison.csv"), changes.stream());
    List<String> caveats = new ArrayList<>(pairing.caveats());
    if (withheld()) {
      caveats.add(
          "Many trials got less than half a processor, so verdicts on their times are withheld. --by nodes and --by work do not depend on the load.");
    }
    // The figure of times is written whatever the verdict rests on, and the last one is shown.
    List<Figure> figures =
        Stream.of(Measure.TIME_TO_FINISH, by)
            .distinct()
            .flatMap(measure -> scatter(measure).stream())
            .toList();
    for (Figure figure : figures) {
      Gallery.writeData(figure, dir);
    }
    String drawing = "";
    if (Renderer.isAvailable()) {
      drawing =
          Renderer.write(figures, dir).getOrDefault(figures.get(figures.size() - 1).name(), "");
    } else {
      caveats.add(Renderer.NO_FONTS);
    }
    String body =
        Html.caveats(caveats)
            + Html.titled(ChangeTables.changes("By contender", by, overview()))
            + element("div class=figures", element("figure", drawing))
            + Html.titled(ChangeTables.worst(pairing.pairs(), by))
            + Html.titled(
                ChangeTables.changes("By row", by, changes.stream().filter(c -> c.row() != null)));
    Path page = dir.resolve("comparison.html");
    Template.write(page, verdict(), sides, "", body);

    out.println(verdict() + ".");
    caveats.forEach(caveat -> out.println(Terminal.plain(caveat)));
    Terminal.print(
        ChangeTables.changes(
            sides,
            by,
            overview().sorted(Comparator.comparing(Change::kind)).limit(MAX_LINES_PRINTED)),
        out);
    out.println();
    out.println("Page: " + page + ", with comparison.csv beside it");
  }

  private Optional<Figure> scatter(Measure measure) {
    // An effort has a logarithmic axis.
    DoublePredicate fits = value -> measure.isEffort() ? value > 0 : Double.isFinite(value);
    List<Pair> all =
        pairing.pairs().stream()
            .filter(
                p -> fits.test(Pair.value(p.a(), measure)) && fits.test(Pair.value(p.b(), measure)))
            .toList();
    List<Pair> shown = Axes.evenly(all, MAX_POINTS);
    if (shown.isEmpty()) {
      return Optional.empty();
    }
    Map<String, List<Point>> points = new LinkedHashMap<>();
    for (Pair pair : shown) {
      String label = pair.key().label();
      points
          .computeIfAbsent(
              points.size() < MAX_SERIES || points.containsKey(label) ? label : "others",
              k -> new ArrayList<>())
          .add(new Point(Pair.value(pair.a(), measure), Pair.value(pair.b(), measure)));
    }
    DoubleSummaryStatistics values =
        points.values().stream()
            .flatMap(List::stream)
            .flatMapToDouble(p -> DoubleStream.of(p.x(), p.y()))
            .summaryStatistics();
    List<Series> series =
        new ArrayList<>(List.of(Axes.diagonal(values.getMin(), values.getMax(), 1)));
    Palette.Legend legend = palette.legend();
    points.forEach(
        (label, some) ->
            series.add(
                new Series(label, legend.next(label), series.size() - 1, Trace.POINTS, some)));
    String sample =
        shown.size() < all.size() ? " (" + shown.size() + " of " + all.size() + " pairs)" : "";
    boolean timed = measure.kind() == Measure.Kind.TIME;
    return Optional.of(
        new Figure(
            "comparison-" + (timed ? "times" : measure.key().replace('_', '-')),
            "Above the line, B is " + (timed ? "slower" : "higher in " + measure.title()) + sample,
            axis("A", measure),
            axis("B", measure),
            series));
  }

  private static Axis axis(String side, Measure measure) {
    String prefix = side.toLowerCase(Locale.ROOT) + "_";
    return measure.kind() == Measure.Kind.TIME
        ? Axes.time(side, prefix, Clock.WALL)
        : new Axis(
            side + " (" + measure.title() + ")",
            prefix + measure.key(),
            measure.isEffort() ? Scale.LOGARITHMIC : Scale.LINEAR);
  }
}
