package org.minibucket.bench.cli;

import java.io.PrintWriter;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.minibucket.Options;
import org.minibucket.Ordering;
import org.minibucket.internal.elimination.Footprint;
import org.minibucket.io.Instance;
import org.minibucket.model.CostFunction;
import org.minibucket.model.Problem;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Describes one file. */
@Command(
    name = "info",
    description = "Shows a problem's size, its induced width, and the memory for each i-bound.",
    abbreviateSynopsis = true,
    footerHeading = "%nExamples:%n",
    footer = {
      "  minibucket info problem.wcsp",
      "  minibucket info network.uai --ordering min-fill"
    })
final class InfoCommand implements Callable<Integer> {
  private static final int MAX_I_BOUND = 64;
  private static final List<String> UNITS = List.of("B", "KiB", "MiB", "GiB", "TiB");

  @Spec private CommandSpec spec;
  @Mixin private ProblemInput input;

  @Option(
      names = "--ordering",
      paramLabel = "RULE",
      converter = Converters.ToOrdering.class,
      description = "min-degree (the default) or min-fill.")
  private Ordering ordering = Options.defaults().ordering();

  @Override
  public Integer call() {
    Instance instance = input.read(spec.commandLine().getErr());
    Problem problem = instance.problem();
    row("format", Converters.spelling(instance.format()));
    row("variables", instance.variableCount());
    if (problem.variableCount() > instance.variableCount()) {
      row("auxiliary", problem.variableCount() - instance.variableCount());
    }
    row("observed", ProblemInput.observedCount(problem));
    row("largest domain", Arrays.stream(problem.domainSizes()).max().orElse(0));
    row("cost functions", problem.tables().size() + problem.globals().size());
    row("largest arity", problem.maxArity());
    row("stored tuples", problem.tables().stream().mapToLong(CostFunction::tupleCount).sum());
    if (problem.globals().isEmpty()) {
      describeTables(Footprint.of(problem, ordering));
    } else {
      row("not tables", problem.globals().size());
    }
    return 0;
  }

  private void describeTables(Footprint footprint) {
    int width = footprint.inducedWidth();
    row("induced width", width + " (" + Converters.spelling(ordering) + ")");
    spec.commandLine().getOut().println();
    row("i-bound", "memory of the tables");
    for (int i = 1; i <= Math.min(width + 1, MAX_I_BOUND); i++) {
      long bytes = footprint.bytes(i);
      if (bytes == Long.MAX_VALUE) {
        row(Integer.toString(i), "a table is too large for an array");
        return;
      }
      row(Integer.toString(i), size(bytes) + (i > width ? " (exact)" : ""));
    }
  }

  private static String size(long bytes) {
    int unit = Math.min((63 - Long.numberOfLeadingZeros(bytes | 1)) / 10, UNITS.size() - 1);
    return Answer.decimal((double) bytes / (1L << (10 * unit)), unit == 0 ? 0 : 1)
        + " "
        + UNITS.get(unit);
  }

  private void row(String label, Object value) {
    PrintWriter out = spec.commandLine().getOut();
    out.println(String.format(Locale.ROOT, "%-16s%s", label, value));
  }
}
