package org.minibucket.bench.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.minibucket.bench.jmh.suite.Rounds;
import org.minibucket.bench.report.scores.ScoreFiles;
import org.minibucket.bench.report.scores.Scores;
import org.minibucket.bench.report.scores.Speedup;
import org.minibucket.bench.report.scores.SpeedupFigure;
import org.minibucket.io.InputException;

/** Saves after each fork, so that a failure or Ctrl-C loses none that has finished. */
final class JmhOutput implements Rounds.Listener {
  private final ScoreFiles files;
  private boolean begun;
  private boolean drawn;

  JmhOutput(Path file) {
    files = new ScoreFiles(file);
    for (Path beside : List.of(files.forks(), files.ratios(), files.svg(), files.pdf())) {
      if (Files.isDirectory(beside)) {
        throw new InputException(beside.toString(), 0, "is a folder, but the run writes this file");
      }
    }
  }

  @Override
  public void forkEnded(Scores scores) throws IOException {
    if (!begun) {
      // However this run ends, its scores must not lie beside the files of another.
      SpeedupFigure.removeOld(files);
      Files.deleteIfExists(files.forks());
      begun = true;
    }
    OutputFile.replace(files.scores(), out -> ScoreFiles.writeScores(scores, out));
    OutputFile.replace(files.forks(), out -> ScoreFiles.writeForks(scores, out));
    OutputFile.replace(files.ratios(), out -> ScoreFiles.writeRatios(scores, out));
  }

  @Override
  public void settingEnded(Scores scores) throws IOException {
    drawn = SpeedupFigure.write(scores, files);
  }

  /** Says where the results are. */
  void describe(Scores scores, PrintWriter err) {
    err.println("The scores are in " + files.scores() + ", and by fork in " + files.forks());
    if (!Speedup.all(scores).isEmpty()) {
      err.println(
          "The ratios are in "
              + files.ratios()
              + (drawn
                  ? ", and drawn in " + files.svg()
                  : "; there is no figure, because this Java runtime cannot load fonts"));
    }
  }
}
