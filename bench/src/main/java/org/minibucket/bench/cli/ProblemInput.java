package org.minibucket.bench.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.minibucket.io.Format;
import org.minibucket.io.Instance;
import org.minibucket.io.ProblemFiles;
import org.minibucket.io.ReadOptions;
import org.minibucket.model.Problem;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The problem file and the options on how to read it, which several commands share. */
final class ProblemInput {
  @Parameters(
      index = "0",
      paramLabel = "FILE",
      description = "A problem file, plain or compressed; - for standard input.")
  Path file;

  @Option(
      names = "--format",
      paramLabel = "NAME",
      converter = Converters.ToFormat.class,
      description =
          "wcsp, cfn, xcsp, cnf, wcnf, col, uai, lg, opb, wbo or qpbo. Default: by the extension, or else the content.")
  @Nullable Format format;

  @Option(
      names = "--colors",
      paramLabel = "K",
      converter = Converters.ToColors.class,
      description = "The number of colours for a graph.")
  @Nullable Integer colors;

  @Option(
      names = "--evidence",
      paramLabel = "FILE",
      description = "Observed values, in UAI's format. Default: the evid file beside a uai file.")
  @Nullable Path evidence;

  /** Reads the problem, and tells the user of warnings and of any evidence file. */
  Instance read(PrintWriter err) {
    ReadOptions options = options();
    Instance instance =
        file.toString().equals("-")
            ? ProblemFiles.read(System.in, "standard input", options)
            : ProblemFiles.read(file, options);
    for (String warning : instance.warnings()) {
      err.println("minibucket: warning: " + warning);
    }
    if (instance.evidenceFile().isPresent()) {
      int observed = observedCount(instance.problem());
      err.println(
          "Loaded evidence from "
              + instance.evidenceFile().get()
              + "; observed variables: "
              + observed);
    }
    return instance;
  }

  static int observedCount(Problem problem) {
    int count = 0;
    for (int x = 0; x < problem.variableCount(); x++) {
      count += problem.observedValue(x) == Problem.UNOBSERVED ? 0 : 1;
    }
    return count;
  }

  private ReadOptions options() {
    ReadOptions options = ReadOptions.defaults();
    options = format == null ? options : options.withFormat(format);
    options = evidence == null ? options : options.withEvidence(evidence);
    return colors == null ? options : options.withColors(colors);
  }
}
