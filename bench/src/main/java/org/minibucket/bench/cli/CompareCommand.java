package org.minibucket.bench.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.minibucket.bench.report.Reports;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The {@code compare} command. */
@Command(
    name = "compare",
    description =
        "Says what got better or worse from A to B: two run folders, or two CSV files of jmh.",
    sortOptions = false,
    footerHeading = "%nExamples:%n",
    footer = {
      "  minibucket compare before after --fail-on-regression",
      "  minibucket compare before after --by nodes",
      "  minibucket compare before.csv after.csv"
    })
final class CompareCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(index = "0", paramLabel = "A", description = "The run before the change.")
  private Path before;

  @Parameters(index = "1", paramLabel = "B", description = "The run after it.")
  private Path after;

  @Option(
      names = "--by",
      paramLabel = "MEASURE",
      description = "What the verdict rests on: time (the default), nodes, work or bound.")
  private String by = "time";

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Where the comparison is written. Default: reports/comparison.")
  private Path out = Path.of("reports", "comparison");

  @Option(
      names = "--fail-on-regression",
      description = "Exit with status 1 if anything clearly got worse.")
  private boolean failOnRegression;

  @Override
  public Integer call() throws IOException {
    Reports.By measure;
    try {
      measure = Converters.choice(Reports.By.values(), by);
    } catch (IllegalArgumentException e) {
      throw new ParameterException(spec.commandLine(), "--by: " + e.getMessage());
    }
    boolean regressed = Reports.compare(before, after, measure, out, spec.commandLine().getOut());
    return regressed && failOnRegression ? ExitCode.SOFTWARE : ExitCode.OK;
  }
}
