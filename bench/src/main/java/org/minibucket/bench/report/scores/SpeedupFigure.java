package org.minibucket.bench.report.scores;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.minibucket.bench.report.chart.Forest;
import org.minibucket.bench.report.chart.Renderer;

/** The forest plot of a run's speed-ups. */
public final class SpeedupFigure {
  private SpeedupFigure() {}

  /** Draws the figure, and returns false if there is no speed-up or no font to draw it with. */
  public static boolean write(Scores scores, ScoreFiles files) throws IOException {
    List<Forest.Row> rows = Speedup.all(scores).stream().map(SpeedupFigure::row).toList();
    if (rows.isEmpty() || !Renderer.isAvailable()) {
      return false;
    }
    String axis =
        "speed-up with its 95% interval; hollow if not known to within "
            + Speedup.TOLERANCE_PERCENT
            + "%";
    Renderer.write(new Forest("Microbenchmarks", axis, rows), files.svg(), files.pdf());
    return true;
  }

  /** Removes the figure of an earlier run, but no other file that happens to have its name. */
  public static void removeOld(ScoreFiles files) throws IOException {
    if (Files.isRegularFile(files.ratios())
        && Files.readAllLines(files.ratios(), ISO_8859_1).size() > 1) {
      Files.deleteIfExists(files.svg());
      Files.deleteIfExists(files.pdf());
    }
  }

  private static Forest.Row row(Speedup speedup) {
    return new Forest.Row(
        speedup.contrast().benchmark() + ": " + speedup.contrast().name(),
        speedup.setting(),
        speedup.ratio().value(),
        speedup.low(),
        speedup.high(),
        speedup.setting().equals(Speedup.MEAN),
        !speedup.isSettled());
  }
}
