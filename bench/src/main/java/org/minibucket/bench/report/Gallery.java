package org.minibucket.bench.report;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.minibucket.bench.report.chart.Figure;
import org.minibucket.bench.report.chart.Figure.Point;
import org.minibucket.bench.report.chart.Figure.Trace;
import org.minibucket.bench.report.chart.Renderer;

/**
 * The figures of a report, drawn into {@code figures/} and kept as SVG for the page.
 *
 * @param agreement ours against published, if the run has published cells
 * @param overview the figures of races
 * @param rows the first rows that have trials, each with its figures
 * @param drawn false on a Java runtime without fonts, where only the figures' data is written
 */
record Gallery(List<String> agreement, List<String> overview, List<Panel> rows, boolean drawn) {
  /** The paper has 29 rows. More than this would make the report slow and large. */
  static final int MAX_ROWS = 40;

  private static final int MAX_RACES = 8;

  /** The names that this class gives, so that it removes no file of the user's. */
  private static final Pattern OWN_FILE =
      Pattern.compile(
          "(agreement|[-_a-z0-9]+-(cactus|scatter-[-_a-z0-9]+"
              + "|row-\\d+-(solved[-_a-z0-9]*|anytime|trade-off)))\\.(svg|pdf|csv)");

  /** A row with its figures. */
  record Panel(RowResults row, List<String> figures) {}

  private record Datum(String series, Point point) {}

  static Gallery draw(Analysis analysis, Optional<Renderer> renderer, Path dir) throws IOException {
    Files.createDirectories(dir);
    removeOldFigures(dir);
    Palette palette = new Palette(analysis.run().experiments());
    List<Figure> agreement =
        OverviewFigures.agreement(analysis.agreement(), palette).stream().toList();
    List<Figure> overview =
        analysis.races().stream()
            .limit(MAX_RACES)
            .flatMap(race -> OverviewFigures.of(race, palette).stream())
            .toList();
    List<Panel> panels = new ArrayList<>();
    for (ExperimentResults experiment : analysis.run().experiments()) {
      for (RowResults row : experiment.rows()) {
        if (!row.cells().isEmpty() && panels.size() < MAX_ROWS) {
          panels.add(new Panel(row, write(RowFigures.of(experiment, row, palette), renderer, dir)));
        }
      }
    }
    return new Gallery(
        write(agreement, renderer, dir),
        write(overview, renderer, dir),
        panels,
        renderer.isPresent());
  }

  private static void removeOldFigures(Path dir) throws IOException {
    try (DirectoryStream<Path> files = Files.newDirectoryStream(dir)) {
      for (Path file : files) {
        if (OWN_FILE.matcher(file.getFileName().toString()).matches()) {
          Files.deleteIfExists(file);
        }
      }
    }
  }

  private static List<String> write(List<Figure> figures, Optional<Renderer> renderer, Path dir)
      throws IOException {
    List<String> drawings = new ArrayList<>();
    for (Figure figure : figures) {
      writeData(figure, dir);
      if (renderer.isPresent()) {
        drawings.add(renderer.get().write(figure, dir));
      }
    }
    return drawings;
  }

  private static void writeData(Figure figure, Path dir) throws IOException {
    Stream<Datum> data =
        figure.series().stream()
            .filter(series -> series.trace() != Trace.GUIDE)
            .flatMap(series -> series.points().stream().map(p -> new Datum(series.label(), p)));
    new Csv.Columns<Datum>()
        .add("series", Datum::series)
        .add(figure.x().column(), datum -> datum.point().x())
        .add(figure.y().column(), datum -> datum.point().y())
        .write(dir.resolve(figure.name() + ".csv"), data);
  }
}
