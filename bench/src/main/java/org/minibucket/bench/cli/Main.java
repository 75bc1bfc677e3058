package org.minibucket.bench.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.util.List;
import org.minibucket.UnsupportedProblemException;
import org.minibucket.internal.text.IoFailures;
import org.minibucket.io.InputException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The {@code minibucket} command: picks a subcommand, and turns failures into an exit status. */
@Command(
    name = "minibucket",
    scope = ScopeType.INHERIT,
    mixinStandardHelpOptions = true,
    versionProvider = Main.Version.class,
    description = "Solves Max-CSP and weighted CSP problems, and benchmarks the algorithms.")
public final class Main {
  private static final List<String> COMMANDS =
      List.of(
          "run", "solve", "info", "convert", "generate", "report", "compare", "calibrate", "jmh");

  private Main() {}

  /** Runs a command and exits: 0 if it ran, 2 for bad input or usage, 1 for anything else. */
  public static void main(String[] args) {
    int status = execute(args);
    // From Java 21 an exit looks for a logger, which takes longer than an easy problem does.
    if (status != 0 || !isTheLastThread()) {
      System.exit(status);
    }
  }

  /** Returns whether the JVM ends when this thread does. */
  private static boolean isTheLastThread() {
    for (Thread thread : Thread.getAllStackTraces().keySet()) {
      if (!thread.isDaemon() && !thread.equals(Thread.currentThread())) {
        return false;
      }
    }
    return true;
  }

  /** Runs a command on the standard streams, and returns its exit status. */
  static int execute(String... args) {
    PrintWriter out = new PrintWriter(System.out, true, Charset.defaultCharset());
    PrintWriter err = new PrintWriter(System.err, true, Charset.defaultCharset());
    int status = execute(out, err, args);
    return status == 0 && out.checkError()
        ? fail(err, "cannot write to standard output", 1)
        : status;
  }

  /** Runs a command, and returns its exit status. */
  public static int execute(PrintWriter out, PrintWriter err, String... args) {
    try {
      SolveCommand solve = PlainSolveParser.parse(args);
      return solve != null ? solve.run(out, err) : parseAndRun(out, err, args);
    } catch (InputException | UnsupportedProblemException e) {
      return fail(err, String.valueOf(e.getMessage()), ExitCode.USAGE);
    } catch (OutOfMemoryError e) {
      long heap = Runtime.getRuntime().maxMemory() >> 20;
      return fail(
          err,
          "out of memory in a heap of " + heap + " MiB; raise it, as with JAVA_OPTS=-Xmx16g",
          ExitCode.SOFTWARE);
    } finally {
      out.flush();
      err.flush();
    }
  }

  private static int parseAndRun(PrintWriter out, PrintWriter err, String... args) {
    CommandLine cli = new CommandLine(new Main());
    // Building a command's model loads its libraries, so only the one that is asked for is built.
    boolean known = args.length > 0 && COMMANDS.contains(args[0]);
    for (String name : known ? List.of(args[0]) : COMMANDS) {
      cli.addSubcommand(name, command(name));
    }
    if (args.length == 0) {
      cli.usage(err);
      return ExitCode.USAGE;
    }
    return cli.setOut(out)
        .setErr(err)
        .setExpandAtFiles(false)
        .setParameterExceptionHandler((e, unused) -> usageError(e, err))
        .setExecutionExceptionHandler((e, command, unused) -> failure(e, err))
        .execute(args);
  }

  private static Class<?> command(String name) {
    return switch (name) {
      case "run" -> RunCommand.class;
      case "solve" -> SolveCommand.class;
      case "info" -> InfoCommand.class;
      case "convert" -> ConvertCommand.class;
      case "generate" -> GenerateCommand.class;
      case "jmh" -> JmhCommand.class;
      case "compare" -> CompareCommand.class;
      case "calibrate" -> CalibrateCommand.class;
      case "report" -> ReportCommand.class;
      default -> throw new IllegalArgumentException(name);
    };
  }

  private static int usageError(ParameterException e, PrintWriter err) {
    String hint = "see '" + e.getCommandLine().getCommandSpec().qualifiedName() + " --help'";
    if (e instanceof UnmatchedArgumentException unknown && !unknown.getSuggestions().isEmpty()) {
      hint = "did you mean " + String.join(" or ", unknown.getSuggestions()) + "?";
    }
    return fail(err, e.getMessage() + " (" + hint + ")", ExitCode.USAGE);
  }

  private static int failure(Exception e, PrintWriter err) throws Exception {
    if (e instanceof InputException || e instanceof UnsupportedProblemException) {
      return fail(err, String.valueOf(e.getMessage()), ExitCode.USAGE);
    }
    Throwable cause = e instanceof UncheckedIOException ? e.getCause() : e;
    if (cause instanceof IOException io) {
      return fail(err, IoFailures.describe(io), ExitCode.SOFTWARE);
    }
    throw e; // A bug, for which picocli prints the stack trace.
  }

  private static int fail(PrintWriter err, String message, int status) {
    err.println("minibucket: " + message);
    return status;
  }

  /** Takes the version from the jar's manifest. */
  static final class Version implements IVersionProvider {
    @Override
    public String[] getVersion() {
      String version = Main.class.getPackage().getImplementationVersion();
      return new String[] {"minibucket " + (version == null ? "(not packaged)" : version)};
    }
  }
}
