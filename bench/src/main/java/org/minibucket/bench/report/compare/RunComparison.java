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
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.minibucket.bench.record.RunReader;
import org.minibucket.bench.report.chart.Figure;
import org.minibucket.bench.report.chart.Figure.Point;
import org.minibucket.bench.report.chart.Figure.Series;
import org.minibucket.bench.report.chart.Figure.Trace;
import org.minibucket.bench.report.chart.Renderer;
import org.minibucket.bench.report.figures.Axes;
import org.minibucket.bench.report.figures.Gallery;
import org.minibucket.bench.report.figures.Palette;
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

  private RunComparison(Pairing pairing, Palette palette) {
    this.pairing = pairing;
    this.palette = palette;
    changes = Change.of(pairing.pairs());
  }

  /** Pairs the trials of two runs; nothing if they share none. */
  public static Optional<RunComparison> of(RunReader a, RunReader b) throws IOException {
    Pairing pairing = Pairing.of(a, b);
    return pairing.pairs().isEmpty()
        ? Optional.empty()
        : Optional.of(new RunComparison(pairing, new Palette(b.description().plan())));
  }

  /** Returns whether anything clearly got worse. */
  public boolean regressed() {
    return any(Change.Kind.REGRESSION);
  }

  private boolean any(Change.Kind kind) {
    return changes.stream().anyMatch(change -> change.kind() == kind);
  }

  private String verdict() {
    return Change.verdict(regressed(), any(Change.Kind.IMPROVEMENT));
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
    Figure scatter = scatter();
    Gallery.writeData(scatter, dir);
    String drawing = "";
    if (Renderer.isAvailable()) {
      drawing = Renderer.write(List.of(scatter), dir).getOrDefault(scatter.name(), "");
    } else {
      caveats.add(Renderer.NO_FONTS);
    }
    String body =
        Html.caveats(caveats)
            + Html.titled(ChangeTables.changes("By contender", overview()))
            + element("div class=figures", element("figure", drawing))
            + Html.titled(ChangeTables.worst(pairing.pairs()))
            + Html.titled(
                ChangeTables.changes("By row", changes.stream().filter(c -> c.row() != null)));
    Path page = dir.resolve("comparison.html");
    Template.write(page, verdict(), sides, "", body);

    out.println(verdict() + ".");
    caveats.forEach(caveat -> out.println(Terminal.plain(caveat)));
    Terminal.print(
        ChangeTables.changes(
            sides, overview().sorted(Comparator.comparing(Change::kind)).limit(MAX_LINES_PRINTED)),
        out);
    out.println();
    out.println("Page: " + page + ", with comparison.csv beside it");
  }

  private Figure scatter() {
    List<Pair> shown = Axes.evenly(pairing.pairs(), MAX_POINTS);
    Map<String, List<Point>> points = new LinkedHashMap<>();
    for (Pair pair : shown) {
      String label = pair.key().label();
      points
          .computeIfAbsent(
              points.size() < MAX_SERIES || points.containsKey(label) ? label : "others",
              k -> new ArrayList<>())
          .add(new Point(pair.a().seconds(), pair.b().seconds()));
    }
    DoubleSummaryStatistics times =
        shown.stream()
            .flatMapToDouble(p -> DoubleStream.of(p.a().seconds(), p.b().seconds()))
            .summaryStatistics();
    List<Series> series =
        new ArrayList<>(List.of(Axes.diagonal(times.getMin(), times.getMax(), 1)));
    points.forEach(
        (label, some) ->
            series.add(
                new Series(label, palette.ofLabel(label), series.size() - 1, Trace.POINTS, some)));
    String sample =
        shown.size() < pairing.pairs().size()
            ? " (" + shown.size() + " of " + pairing.pairs().size() + " pairs)"
            : "";
    return new Figure(
        "comparison-times",
        "Above the line, B is slower" + sample,
        Axes.time("A", "a_", Clock.WALL),
        Axes.time("B", "b_", Clock.WALL),
        series);
  }
}
