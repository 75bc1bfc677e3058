package org.minibucket.bench.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.minibucket.io.Format;
import org.minibucket.io.Instance;
import org.minibucket.io.WcspWriter;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Rewrites one file as wcsp. */
@Command(
    name = "convert",
    description = "Writes a problem as a wcsp file with the same optimal assignments.",
    abbreviateSynopsis = true,
    footerHeading = "%nExamples:%n",
    footer = {
      "  minibucket convert clauses.wcnf clauses.wcsp",
      "  minibucket convert graph.col graph.wcsp.xz --colors 4"
    })
final class ConvertCommand implements Callable<Integer> {
  // toulbar2 keeps its costs this far below 2^63, and cuts a larger upper bound down to it.
  private static final long TOULBAR2_MAX_COST = Long.MAX_VALUE / 18;

  @Spec private CommandSpec spec;
  @Mixin private ProblemInput input;

  @Parameters(
      index = "1",
      paramLabel = "OUT",
      description = "The .wcsp, .wcsp.gz or .wcsp.xz file to write; - for standard output.")
  private Path output;

  @Override
  public Integer call() throws IOException {
    CommandLine cli = spec.commandLine();
    boolean toStandardOutput = output.toString().equals("-");
    if (!toStandardOutput && !OutputFile.isWcsp(output)) {
      throw new ParameterException(
          cli, "the output must be a .wcsp, .wcsp.gz or .wcsp.xz file, or -, not '" + output + "'");
    }
    Instance instance = input.read(cli.getErr());
    String name = String.valueOf(input.file.getFileName());
    if (toStandardOutput) {
      WcspWriter.write(instance.problem(), name, cli.getOut());
    } else {
      OutputFile.replace(output, out -> WcspWriter.write(instance.problem(), name, out));
    }
    explainCosts(instance, cli.getErr());
    return 0;
  }

  private static void explainCosts(Instance instance, PrintWriter err) {
    if (instance.format() == Format.UAI) {
      BigDecimal offset = instance.lowerBound(0);
      BigDecimal unit = instance.lowerBound(1).subtract(offset);
      err.println("-ln p = " + offset.toPlainString() + " + " + unit.toPlainString() + " * cost");
    }
    if (instance.problem().top() > TOULBAR2_MAX_COST) {
      err.println(
          "The costs add up to more than "
              + TOULBAR2_MAX_COST
              + ", which is beyond toulbar2's range");
    }
  }
}
