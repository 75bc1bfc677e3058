package org.minibucket.bench.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.minibucket.bench.jmh.ScoreTable;
import org.minibucket.bench.jmh.Suite;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Runs microbenchmarks. */
@Command(
    name = "jmh",
    description = "Runs the microbenchmarks in forked JVMs, and writes their scores as CSV.",
    abbreviateSynopsis = true,
    sortOptions = false,
    footerHeading = "%nExamples:%n",
    footer = {
      "  minibucket jmh --list",
      "  minibucket jmh Pfc -p paperClass=N10_K10,N15_K5 --prof gc",
      "  minibucket jmh Read --warmups 1 --iterations 3 --time 200ms"
    })
final class JmhCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(
      arity = "0..1",
      paramLabel = "REGEX",
      description = "Runs the benchmarks whose name holds a match (default: all).")
  private String regex = "";

  @Option(names = "--list", description = "Prints the benchmarks and their parameters instead.")
  private boolean list;

  @Option(
      names = {"-o", "--out"},
      paramLabel = "FILE",
      description = "Where the scores go (default: jmh.csv).")
  private Path output = Path.of("jmh.csv");

  @Option(
      names = {"-p", "--param"},
      paramLabel = "NAME=VALUES",
      description = "Sets a parameter to values, separated by commas.")
  private Map<String, String> parameters = new LinkedHashMap<>();

  @Option(
      names = {"-prof", "--prof"},
      paramLabel = "NAME[:OPTIONS]",
      description = "Adds a JMH profiler, such as gc or stack.")
  private List<String> profilers = new ArrayList<>();

  @Option(names = "--forks", paramLabel = "N", description = "JVMs for each measurement.")
  private @Nullable Integer forks;

  @Option(names = "--warmups", paramLabel = "N", description = "Iterations that are not measured.")
  private @Nullable Integer warmups;

  @Option(names = "--iterations", paramLabel = "N", description = "Iterations that are measured.")
  private @Nullable Integer iterations;

  @Option(
      names = "--time",
      paramLabel = "TIME",
      converter = Converters.ToDuration.class,
      description = "The length of an iteration, such as 200ms.")
  private @Nullable Duration time;

  @Override
  public Integer call() throws IOException {
    Suite suite;
    try {
      suite = new Suite(regex, parameters, profilers, lengths().build());
    } catch (IllegalArgumentException e) {
      throw new ParameterException(spec.commandLine(), e.getMessage());
    }
    if (list) {
      suite.describe().forEach(spec.commandLine().getOut()::println);
      return ExitCode.OK;
    }
    return run(suite) ? ExitCode.OK : ExitCode.SOFTWARE;
  }

  /** Saves after each benchmark, so that a failure or Ctrl-C loses none that has finished. */
  private boolean run(Suite suite) throws IOException {
    PrintWriter err = spec.commandLine().getErr();
    if (Files.isDirectory(output)
        || !Files.isWritable(output.toAbsolutePath().resolveSibling("."))) {
      throw new ParameterException(
          spec.commandLine(), "'" + output + "' must be a file in a folder that can be written");
    }
    ScoreTable scores = new ScoreTable();
    boolean complete = true;
    for (String benchmark : suite.names()) {
      try {
        scores.add(suite.run(benchmark, err));
        OutputFile.replace(output, scores::writeCsv);
      } catch (RunnerException e) {
        err.println("minibucket: " + benchmark + " failed: " + e.getMessage());
        complete = false;
      }
    }
    if (!scores.isEmpty()) {
      scores.print(spec.commandLine().getOut());
      err.println("The scores are in " + output);
    }
    return complete;
  }

  private ChainedOptionsBuilder lengths() {
    ChainedOptionsBuilder options = new OptionsBuilder();
    if (forks != null) {
      options.forks(atLeast(1, forks, "--forks"));
    }
    if (warmups != null) {
      options.warmupIterations(atLeast(0, warmups, "--warmups"));
    }
    if (iterations != null) {
      options.measurementIterations(atLeast(1, iterations, "--iterations"));
    }
    if (time != null) {
      TimeValue length = TimeValue.milliseconds(Math.max(1, time.toMillis()));
      options.warmupTime(length).measurementTime(length);
    }
    return options;
  }

  private static int atLeast(int least, int value, String option) {
    if (value < least) {
      throw new IllegalArgumentException(option + " must be at least " + least + ", not " + value);
    }
    return value;
  }
}
