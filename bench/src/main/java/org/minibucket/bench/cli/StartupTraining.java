package org.minibucket.bench.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.minibucket.Solver;
import org.minibucket.Solvers;
import org.minibucket.generator.RandomClass;
import org.minibucket.io.WcspWriter;

/**
 * Goes through the code of a typical solve, so that the launcher can list the classes for its
 * class-data archive. Only classes are kept, nothing of the problems or their answers.
 */
public final class StartupTraining {
  private static final List<String> SMALL_FILES =
      List.of("MARKOV 2 2 2 1 2 0 1 4 0.5 0.25 0 2", "p cnf 3 1 1 2 3 0", "p edge 2 1 e 1 2");

  private StartupTraining() {}

  /** Runs the commands that read a problem, on problems of its own. */
  public static void main(String[] args) throws IOException {
    Path file = Files.createTempFile("minibucket", ".xz");
    String name = file.toString();
    try {
      for (String text : SMALL_FILES) {
        Files.writeString(file, text);
        Main.execute("solve", name, "--colors", "2");
      }
      generate("2,12,3,30,4", file);
      for (Solver solver : Solvers.all()) {
        Main.execute("solve", name, "-a", solver.name(), "--time-limit", "50ms");
      }
      Main.execute("info", name);
      generate("3,30,3,50,12", file);
      for (String search : List.of("aobb", "edac")) {
        Main.execute("solve", name, "-a", search, "-i", "4", "--time-limit", "300ms");
      }
      // Too hard for its time, so that the default solver reaches its later rounds.
      generate("2,60,5,400,15", file);
      Main.execute("solve", name, "--time-limit", "700ms", "--json");
    } finally {
      Files.delete(file);
    }
  }

  private static void generate(String randomClass, Path file) throws IOException {
    OutputFile.replace(
        file,
        out -> WcspWriter.write(RandomClass.parse(randomClass).instance(1, 0), "training", out));
  }
}
