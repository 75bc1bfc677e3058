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
      List.of(
          "p cnf 3 1 1 2 3 0",
          "p edge 3 3 e 1 2 e 2 3 e 1 3",
          "p wcnf 3 6 9 9 -1 -2 0 9 -2 -3 0 9 -1 -3 0 1 1 0 2 2 0 3 3 0",
          "keyword 3 3 1 9 3 3 3 3 0 1 2 -1 salldiff var 9");

  private StartupTraining() {}

  /** Runs the commands that read a problem, on problems of its own. */
  public static void main(String[] args) throws IOException {
    Path file = Files.createTempFile("minibucket", ".xz");
    Path evidence = Files.createTempFile("minibucket", ".evid");
    String name = file.toString();
    try {
      for (String text : SMALL_FILES) {
        Files.writeString(file, text);
        Main.execute("solve", name, "--colors", "2");
        Main.execute("solve", name, "--colors", "2", "-a", "core");
      }
      Files.writeString(file, "MARKOV 2 2 2 1 2 0 1 4 0.5 0.25 0 2");
      Files.writeString(evidence, "1 0 1");
      Main.execute("solve", name, "--evidence", evidence.toString());
      generate("2,2500,3,2500,4", file);
      Main.execute("solve", name, "--time-limit", "300ms");
      generate("2,20,10,40,85", file);
      Main.execute("solve", name, "-a", "core", "--time-limit", "200ms");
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
      Files.delete(evidence);
    }
  }

  private static void generate(String randomClass, Path file) throws IOException {
    OutputFile.replace(
        file,
        out -> WcspWriter.write(RandomClass.parse(randomClass).instance(1, 0), "training", out));
  }
}
