package org.minibucket.bench.report.compare;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.minibucket.bench.report.compare.Change.Kind;
import org.minibucket.bench.report.compare.ScoreChange.Basis;
import org.minibucket.bench.report.format.Csv;
import org.minibucket.bench.report.format.Numbers;
import org.minibucket.bench.report.scores.Score;
import org.minibucket.bench.report.scores.ScoreReader;
import org.minibucket.bench.report.scores.ScoreTables;
import org.minibucket.bench.report.scores.Scores;
import org.minibucket.bench.report.statistics.Estimate;
import org.minibucket.bench.report.statistics.SignTest;
import org.minibucket.bench.report.tables.Grid;
import org.minibucket.bench.report.tables.Grid.Block;
import org.minibucket.bench.report.tables.Terminal;
import org.minibucket.io.InputException;

/** Answers "did my change help?" from the microbenchmarks before it, A, and after it, B. */
public final class ScoreComparison {
  private final List<ScoreChange> changes;
  private final List<String> caveats = new ArrayList<>();

  /**
   * Reads and compares two files of scores.
   *
   * @throws InputException if either is damaged, or they share no measurement
   */
  public ScoreComparison(Path fileA, Path fileB) {
    Scores a = ScoreReader.read(fileA);
    Scores b = ScoreReader.read(fileB);
    ScoreChanges shared = new ScoreChanges(a, b);
    if (shared.keys().isEmpty()) {
      throw new InputException(
          fileB.toString(),
          0,
          "shares no score with "
              + fileA
              + "; a pair needs the same benchmark, parameters and unit");
    }
    changes = shared.all();
    warnOfDrift();
    warnOfGaps("A", a, shared.keys());
    warnOfGaps("B", b, shared.keys());
    long bare =
        changes.stream().filter(c -> Double.isNaN(c.gain().low(SignTest.SIGNIFICANCE))).count();
    if (bare > 0) {
      caveats.add(
          "No interval, and so no test, for "
              + Numbers.count(bare, "line")
              + ": too few samples, or a score that is not positive.");
    }
  }

  /** Returns whether anything clearly got worse. */
  public boolean regressed() {
    return any(Kind.REGRESSION);
  }

  /** Writes the CSV file, and prints the verdict. */
  public void write(String sides, Path dir, PrintWriter out) throws IOException {
    Files.createDirectories(dir);
    Path file = dir.resolve("jmh-comparison.csv");
    columns().write(file, changes.stream());
    out.println(Change.verdict(regressed(), any(Kind.IMPROVEMENT)) + ".");
    caveats.forEach(out::println);
    Terminal.print(
        new Grid(
            sides,
            List.of("benchmark", "parameters", "verdict", "basis", "gain (95% interval)"),
            4,
            changes.stream()
                .sorted(Comparator.comparing(ScoreChange::kind))
                .map(ScoreComparison::line)
                .toList(),
            "A gain above 1 means that B is better."),
        out);
    out.println();
    out.println("The table is in " + file);
  }

  private boolean any(Kind kind) {
    return changes.stream().anyMatch(change -> change.kind() == kind);
  }

  private void warnOfDrift() {
    List<Estimate> moved =
        changes.stream()
            .filter(change -> change.basis() == Basis.BASELINE_MOVED)
            .map(ScoreChange::gain)
            .toList();
    if (!moved.isEmpty()) {
      caveats.add(
          "The baselines themselves moved: in "
              + Numbers.count(moved.size(), "score")
              + " B ran at "
              + Numbers.significant(Estimate.geometricMean(moved).value(), 3)
              + " times A's speed. A verdict that rests on a ratio allows for that; one that rests"
              + " on a score does not.");
    }
  }

  private void warnOfGaps(String side, Scores scores, List<Score.Key> shared) {
    long single = shared.stream().filter(key -> !scores.isRepeated(key)).count();
    if (single > 0) {
      caveats.add(
          side
              + " has no record of several forks for "
              + Numbers.count(single, "score")
              + ". The comparison is less sure there: JMH's error misses how forks differ.");
    }
    long alone = ScoreChanges.judged(scores).count() - shared.size();
    if (alone > 0) {
      caveats.add(
          "Left out: "
              + Numbers.count(alone, "score")
              + " of "
              + side
              + " that the other run lacks, or has in another unit.");
    }
  }

  private static Block line(ScoreChange change) {
    return Block.ofText(
        change.label(),
        change.parameters(),
        switch (change.kind()) {
          case REGRESSION -> "worse";
          case IMPROVEMENT -> "better";
          case NO_CLEAR_CHANGE -> "no clear change";
        },
        change.basis().name().toLowerCase(Locale.ROOT).replace('_', ' '),
        ScoreTables.interval(change.gain()));
  }

  private static Csv.Columns<ScoreChange> columns() {
    return new Csv.Columns<ScoreChange>()
        .add("benchmark", ScoreChange::benchmark)
        .add("parameters", ScoreChange::parameters)
        .add("metric", ScoreChange::metric)
        .add("contrast", ScoreChange::contrast)
        .add("a", ScoreChange::a)
        .add("b", ScoreChange::b)
        .add("unit", ScoreChange::unit)
        .add("gain", change -> change.gain().value())
        .add("gain_low", change -> change.gain().low(SignTest.SIGNIFICANCE))
        .add("gain_high", change -> change.gain().high(SignTest.SIGNIFICANCE))
        .add("verdict", ScoreChange::kind)
        .add("basis", ScoreChange::basis);
  }
}
