package org.minibucket.bench.report.scores;

import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;
import org.minibucket.bench.report.format.Numbers;
import org.minibucket.bench.report.statistics.Estimate;
import org.minibucket.bench.report.statistics.SignTest;
import org.minibucket.bench.report.tables.Grid;
import org.minibucket.bench.report.tables.Grid.Block;
import org.minibucket.bench.report.tables.Terminal;

/** Prints the scores and the speed-ups of a run. */
public final class ScoreTables {
  private ScoreTables() {}

  public static void print(Scores scores, PrintWriter out) {
    List<Score> all = scores.all();
    int width = all.stream().mapToInt(score -> score.key().label().length()).max().orElse(1);
    for (Score score : all) {
      double error = score.error();
      out.printf(
          Locale.ROOT,
          "%-" + width + "s %16.3f %-20s %s%n",
          score.key().label(),
          score.value(),
          Double.isFinite(error) ? String.format(Locale.ROOT, "+- %.3f", error) : "",
          score.unit());
    }
    List<Speedup> speedups = Speedup.all(scores);
    if (!speedups.isEmpty()) {
      Terminal.print(grid(speedups), out);
    }
  }

  /** Returns a value with its 95% interval, as far as they are known. */
  public static String interval(Estimate estimate) {
    double high = estimate.high(SignTest.SIGNIFICANCE);
    String ends = " (" + brief(estimate.low(SignTest.SIGNIFICANCE)) + " to " + brief(high) + ")";
    return brief(estimate.value()) + (Double.isFinite(high) ? ends : "");
  }

  private static String brief(double value) {
    return Double.isFinite(value) ? Numbers.significant(value, 3) : "-";
  }

  private static Grid grid(List<Speedup> speedups) {
    return new Grid(
        "Speed-ups: higher is better",
        List.of("benchmark", "contrast", "parameters", "rounds", "ratio (95% interval)", ""),
        3,
        speedups.stream().map(ScoreTables::line).toList(),
        speedups.stream().allMatch(Speedup::isSettled)
            ? ""
            : "wide: not known to within " + Speedup.TOLERANCE_PERCENT + "% either way.");
  }

  private static Block line(Speedup speedup) {
    return Block.ofText(
        speedup.contrast().benchmark(),
        speedup.contrast().name(),
        speedup.setting(),
        Integer.toString(speedup.rounds()),
        speedup.words(),
        speedup.isSettled() ? "" : "wide");
  }
}
