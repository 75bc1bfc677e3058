package org.minibucket.bench.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.minibucket.bench.report.Reports;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The {@code report} command. */
@Command(
    name = "report",
    description = "Rebuilds the tables, figures and page of a run from its trial records.",
    footerHeading = "%nExample:%n",
    footer = "  minibucket report reports/quick")
final class ReportCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(paramLabel = "DIR", description = "The folder of a run, with all its shards.")
  private Path dir;

  @Option(
      names = "--all-figures",
      description = "Draw every figure, also those that the plan leaves out.")
  private boolean allFigures;

  @Override
  public Integer call() throws IOException {
    Reports.write(dir, allFigures, spec.commandLine().getOut(), spec.commandLine().getErr());
    return 0;
  }
}
