package org.minibucket.bench.cli;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.minibucket.io.Format;
import org.minibucket.io.Instance;
import org.minibucket.io.ProblemFiles;
import org.minibucket.io.ReadOptions;
import picocli.CommandLine;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;

/** The problem file and the options on how to read it, which several commands share. */
final class ProblemInput {
  @Parameters(
      index = "0",
      paramLabel = "FILE",
      description = "A wcsp, cnf, wcnf, col or uai file: plain, gzip or xz; - for standard input.")
  private Path file;

  @Option(
      names = "--format",
      paramLabel = "NAME",
      converter = Converters.ToFormat.class,
      description = "wcsp, cnf, wcnf, col or uai. Default: by the extension, or else the content.")
  private @Nullable Format format;

  @Option(names = "--colors", paramLabel = "K", description = "The number of colours for a graph.")
  private @Nullable Integer colors;

  @Option(
      names = "--evidence",
      paramLabel = "FILE",
      description = "Observed values, in UAI's format. Default: the evid file beside a uai file.")
  private @Nullable Path evidence;

  /** Returns the file as it was given. */
  Path file() {
    return file;
  }

  /** Reads the problem, and tells the user of any evidence file that came with it. */
  Instance read(CommandLine cli) {
    ReadOptions options = options(cli);
    Instance instance =
        file.toString().equals("-")
            ? ProblemFiles.read(System.in, "standard input", options)
            : ProblemFiles.read(file, options);
    if (instance.evidenceFile().isPresent()) {
      cli.getErr().println("Loaded evidence from " + instance.evidenceFile().get());
    }
    return instance;
  }

  private ReadOptions options(CommandLine cli) {
    ReadOptions options = ReadOptions.defaults();
    options = format == null ? options : options.withFormat(format);
    options = evidence == null ? options : options.withEvidence(evidence);
    try {
      return colors == null ? options : options.withColors(colors);
    } catch (IllegalArgumentException e) {
      throw new ParameterException(cli, e.getMessage(), e);
    }
  }
}
