package org.minibucket.bench.report;

import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.minibucket.bench.record.RunFolder;
import org.minibucket.bench.record.RunReader;
import org.minibucket.bench.report.chart.Renderer;
import org.minibucket.bench.report.claims.Analysis;
import org.minibucket.bench.report.claims.Calibration;
import org.minibucket.bench.report.compare.RunComparison;
import org.minibucket.bench.report.compare.ScoreComparison;
import org.minibucket.bench.report.figures.Gallery;
import org.minibucket.bench.report.format.DraftFolder;
import org.minibucket.bench.report.measures.Measure;
import org.minibucket.bench.report.page.Page;
import org.minibucket.bench.report.results.Aggregator;
import org.minibucket.bench.report.results.RunResults;
import org.minibucket.bench.report.tables.CellFiles;
import org.minibucket.bench.report.tables.Contents;
import org.minibucket.bench.report.tables.Latex;
import org.minibucket.bench.report.tables.Markdown;
import org.minibucket.bench.report.tables.TrialFiles;
import org.minibucket.io.InputException;

/** Rebuilds every report of a run from its trial records. */
public final class Reports {
  private static final String FIGURES = "figures";

  /** What the verdict on two runs rests on. */
  public enum By {
    TIME,
    NODES,
    WORK,
    BOUND;

    private Measure measure() {
      return switch (this) {
        case TIME -> Measure.TIME_TO_FINISH;
        case NODES -> Measure.NODES;
        case WORK -> Measure.WORK;
        case BOUND -> Measure.LOWER_BOUND;
      };
    }
  }

  private record Tables(Analysis analysis, Contents contents) {}

  private interface Comparison {
    void write(String sides, Path dir, PrintWriter out) throws IOException;
  }

  private Reports() {}

  /** Writes the reports with the figures that the plan asks for. */
  public static void write(Path dir, PrintWriter out, PrintWriter err) throws IOException {
    write(dir, false, out, err);
  }

  /**
   * Writes the reports into {@code dir}, a summary to {@code out} and warnings to {@code err}.
   *
   * @throws InputException if the folder holds no trial records; nothing is then overwritten
   */
  public static void write(Path dir, boolean allFigures, PrintWriter out, PrintWriter err)
      throws IOException {
    RunReader reader = open(dir);
    Tables tables =
        DraftFolder.write(dir, draft -> writeDraft(reader, allFigures, draft, dir, err));
    Summary.print(tables.analysis, tables.contents, dir, out);
  }

  private static Tables writeDraft(
      RunReader reader, boolean allFigures, Path draft, Path dir, PrintWriter err)
      throws IOException {
    Analysis analysis = Analysis.of(readTrials(reader, draft));
    Contents contents = Contents.of(analysis);
    CellFiles.write(analysis, draft);
    Markdown.write(analysis, contents, draft);
    Latex.write(contents, draft);
    Gallery gallery = Gallery.of(analysis, allFigures);
    Map<String, String> drawings = draw(gallery, draft.resolve(FIGURES), err);
    new Page(analysis, gallery, drawings).write(contents, draft);
    Gallery.removeFigures(dir.resolve(FIGURES));
    return new Tables(analysis, contents);
  }

  private static Map<String, String> draw(Gallery gallery, Path dir, PrintWriter err)
      throws IOException {
    gallery.writeData(dir);
    if (Renderer.isAvailable()) {
      return Renderer.write(gallery.figures(), dir);
    }
    err.println("warning: " + Renderer.NO_FONTS);
    err.flush();
    return Map.of();
  }

  /** One pass over the records both copies them into the CSV files and aggregates them. */
  private static RunResults readTrials(RunReader reader, Path dir) throws IOException {
    Aggregator aggregator = new Aggregator(reader);
    try (TrialFiles files = new TrialFiles(reader, dir)) {
      reader.forEach(
          trial -> {
            files.add(trial);
            aggregator.add(trial);
          });
    }
    return aggregator.results();
  }

  /**
   * Prints the rates of the paper's clock that a run's Table 1 gives, as a section of a plan.
   *
   * @throws InputException if the run cannot give any
   */
  public static void calibrate(Path dir, PrintWriter out) throws IOException {
    RunResults run = Aggregator.read(open(dir));
    List<Calibration.Rate> rates;
    try {
      rates = Calibration.of(run);
    } catch (IllegalArgumentException e) {
      throw new InputException(dir.toString(), 0, String.valueOf(e.getMessage()));
    }
    if (rates.isEmpty()) {
      throw new InputException(
          dir.toString(),
          0,
          "has no cell of Table 1 on the paper's clock; run the profile calibration");
    }
    out.println("paper_clock:");
    rates.forEach(
        rate ->
            out.println("  " + rate.algorithm() + ": " + rate.perSecond() + " # " + rate.basis()));
  }

  /**
   * Compares run B with run A, writes the result into {@code dir}, and returns whether B regressed.
   * Both are folders of trials, or both are files of microbenchmark scores.
   *
   * @throws InputException if either is no run, or they share no trial
   */
  public static boolean compare(Path a, Path b, By by, Path dir, PrintWriter out)
      throws IOException {
    if (Files.exists(dir) && !Files.isDirectory(dir)) {
      throw new InputException(dir.toString(), 0, "is a file, not a folder");
    }
    String sides = "A is " + a + ", B is " + b;
    if (isFile(a) || isFile(b)) {
      if (Files.isDirectory(a) || Files.isDirectory(b)) {
        throw new InputException(
            (isFile(a) ? a : b).toString(),
            0,
            "is a file, but "
                + (isFile(a) ? b : a)
                + " is a folder; compare two run folders, or two CSV files of the jmh command");
      }
      if (by != By.TIME) {
        throw new InputException(
            a.toString(), 0, "is a file of scores, and --by is for run folders");
      }
      ScoreComparison scores = new ScoreComparison(a, b);
      publish(scores::write, sides, dir, out);
      return scores.regressed();
    }
    RunComparison comparison =
        RunComparison.of(open(a), open(b), by.measure())
            .orElseThrow(
                () ->
                    new InputException(
                        b.toString(),
                        0,
                        "shares no trial with "
                            + a
                            + "; a pair needs the same instance, label and i-bound"));
    publish(comparison::write, sides, dir, out);
    return comparison.regressed();
  }

  /** Writes a comparison, and then prints its verdict with the places that its files have now. */
  private static void publish(Comparison comparison, String sides, Path dir, PrintWriter out)
      throws IOException {
    out.print(
        DraftFolder.<String>write(
            dir,
            draft -> {
              StringWriter verdict = new StringWriter();
              comparison.write(sides, draft, new PrintWriter(verdict));
              return verdict.toString().replace(draft.getFileName() + File.separator, "");
            }));
    out.flush();
  }

  /** A path that does not exist is taken for what its name suggests, for the error's sake. */
  private static boolean isFile(Path path) {
    return Files.exists(path) ? !Files.isDirectory(path) : path.toString().endsWith(".csv");
  }

  private static RunReader open(Path dir) throws IOException {
    if (!Files.isDirectory(dir)) {
      throw new InputException(dir.toString(), 0, "no such folder");
    }
    RunReader reader = RunReader.open(dir);
    if (!Files.isDirectory(new RunFolder(dir).logDirectory())) {
      throw new InputException(
          dir.toString(), 0, "has no trial records (its log folder); the run command makes them");
    }
    return reader;
  }
}
