package org.minibucket.bench.report.figures;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.minibucket.bench.record.Experiment;
import org.minibucket.bench.report.chart.Figure;
import org.minibucket.bench.report.chart.Figure.Point;
import org.minibucket.bench.report.chart.Figure.Trace;
import org.minibucket.bench.report.claims.Analysis;
import org.minibucket.bench.report.claims.Scorecard;
import org.minibucket.bench.report.claims.Study;
import org.minibucket.bench.report.format.Csv;
import org.minibucket.bench.report.results.ExperimentResults;
import org.minibucket.bench.report.results.RowResults;
import org.minibucket.generator.RandomClass;

/**
 * The figures of a report.
 *
 * @param agreement ours against published, if the run has published cells
 * @param paper those of the rows' figures that stand for the paper's Figures 7 to 12
 * @param sweeps each measure against each factor, on the first family of problems
 * @param races the cactus and scatter plots
 * @param rows the first rows that have trials, each with its figures
 * @param isWhole false if the plan has left some out
 */
public record Gallery(
    List<Figure> agreement,
    List<Figure> paper,
    List<Figure> sweeps,
    List<Figure> races,
    List<Panel> rows,
    boolean isWhole) {
  /** The profile paper has 47 rows. Many more would make the report slow and large. */
  public static final int MAX_ROWS = 48;

  private static final int MAX_RACES = 8;

  /** The names that figures are given, so that no file of the user's is removed. */
  private static final Pattern OWN_FILE =
      Pattern.compile(
          "(agreement(-times)?|[-_a-z0-9]+-(cactus|scatter-[-_a-z0-9]+|sweep-[-_a-z0-9]+"
              + "-(gap|time|cost|bound|nodes|work|bytes|width|counter-[-_a-z0-9]+)(_\\d+)?(-row-\\d+)?"
              + "|row-\\d+-(paper-)?((solved|audit)[-_a-z0-9]*|anytime|trade-off|gap)))\\.(svg|pdf|csv)");

  /** A row with its figures. */
  public record Panel(RowResults row, List<Figure> figures) {}

  private record Datum(String series, Point point) {}

  /** Picks the figures that the plan asks for, or all. */
  public static Gallery of(Analysis analysis, boolean all) {
    Palette palette = new Palette(analysis.run().description().plan());
    Predicate<Experiment> whole = experiment -> all || experiment.reporting().figureRows() == null;
    // A plan that names its measures has said what is worth looking at.
    Predicate<Experiment> raced =
        experiment ->
            all || (whole.test(experiment) && experiment.reporting().measures().isEmpty());
    List<Panel> panels = new ArrayList<>();
    List<Figure> sweeps = new ArrayList<>();
    Map<Boolean, List<Figure>> paper = new TreeMap<>();
    for (Study study : analysis.studies()) {
      ExperimentResults experiment = study.experiment();
      List<Integer> named =
          whole.test(experiment.plan()) ? null : experiment.plan().reporting().figureRows();
      Predicate<RowResults> wanted = row -> named == null || named.contains(row.plan().number());
      List<RowResults> rows = new ArrayList<>();
      for (RowResults row : experiment.rows()) {
        boolean hasRoom = panels.size() + rows.size() < MAX_ROWS;
        if (!row.cells().isEmpty() && (hasRoom || (named != null && wanted.test(row)))) {
          rows.add(row);
        }
      }
      // Even past the limit on rows, an experiment's first family is drawn.
      Set<Integer> drawn =
          Stream.concat(rows.stream(), experiment.rows().stream().limit(1))
              .filter(wanted)
              .map(row -> row.plan().number())
              .collect(Collectors.toSet());
      List<SweepFigures.Drawn> measures =
          SweepFigures.of(study, row -> drawn.contains(row.plan().number()), palette);
      measures.stream()
          .filter(SweepFigures.Drawn::isFirstOfItsKind)
          .forEach(m -> sweeps.add(m.figure()));
      for (RowResults row : rows) {
        List<Figure> figures = new ArrayList<>();
        measures.stream()
            .filter(
                m ->
                    !m.isFirstOfItsKind() && m.rows().get(0).plan().number() == row.plan().number())
            .forEach(m -> figures.add(m.figure()));
        if (drawn.contains(row.plan().number())) {
          figures.addAll(AuditFigures.of(experiment, row, palette));
          figures.addAll(RowFigures.of(experiment, row, palette));
        }
        // The paper shows a dense class, and then a sparse one.
        RandomClass problems = row.plan().randomClass();
        if (experiment.reproducesPaper() && problems != null && !figures.isEmpty()) {
          paper.putIfAbsent(
              !Scorecard.isDense(problems), RowFigures.asInPaper(experiment, row, figures));
        }
        panels.add(new Panel(row, figures));
      }
    }
    return new Gallery(
        Stream.of(
                OverviewFigures.agreement(analysis.agreement()),
                OverviewFigures.times(analysis.agreement()))
            .flatMap(Optional::stream)
            .toList(),
        paper.values().stream().flatMap(List::stream).toList(),
        sweeps,
        analysis.races().stream()
            .filter(race -> raced.test(race.experiment().plan()))
            .limit(MAX_RACES)
            .flatMap(race -> OverviewFigures.of(race, palette).stream())
            .toList(),
        panels,
        analysis.studies().stream().allMatch(study -> raced.test(study.experiment().plan())));
  }

  public List<Figure> figures() {
    List<Figure> figures = new ArrayList<>(agreement);
    figures.addAll(sweeps);
    figures.addAll(races);
    rows.forEach(panel -> figures.addAll(panel.figures()));
    return figures;
  }

  /** Removes the figures of an earlier report from a folder. */
  public static void removeFigures(Path dir) throws IOException {
    try (DirectoryStream<Path> files = Files.newDirectoryStream(Files.createDirectories(dir))) {
      for (Path file : files) {
        if (OWN_FILE.matcher(file.getFileName().toString()).matches()) {
          Files.deleteIfExists(file);
        }
      }
    }
  }

  /** Writes each figure's CSV into a folder. */
  public void writeData(Path dir) throws IOException {
    Files.createDirectories(dir);
    for (Figure figure : figures()) {
      writeData(figure, dir);
    }
  }

  /** Writes the points of a figure beside its drawings. */
  public static void writeData(Figure figure, Path dir) throws IOException {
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
