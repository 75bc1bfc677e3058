package org.minibucket.bench.run.program;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.commons.lang3.StringUtils;
import org.minibucket.bench.run.process.JavaCommand;
import org.minibucket.bench.run.process.JavaVariables;

/** Starts Minibucket as a process of its own: by the launcher, as a user would, if there is one. */
public final class Launcher {
  private static final Path SCRIPT =
      Path.of(System.getProperty(JavaCommand.HOME_PROPERTY, ""), "minibucket");
  private static final String TRIAL_FLAG = "-D" + JavaCommand.TRIAL_PROPERTY + "=true";
  private static final int MAX_MESSAGE = 1000;

  private Launcher() {}

  /** Lets the launcher build and archive its classes, which it must not do in a trial. */
  public static void prepare() throws IOException, InterruptedException {
    if (!exists()) {
      return;
    }
    ProcessBuilder launcher = new ProcessBuilder(SCRIPT.toString(), "solve", "--version");
    launcher.environment().put("JAVA_HOME", System.getProperty("java.home"));
    Process process = launcher.redirectErrorStream(true).start();
    process.getOutputStream().close();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8).strip();
    if (process.waitFor() != 0) {
      throw new IOException(
          "'process: true' needs "
              + SCRIPT
              + ", which fails: "
              + StringUtils.right(output, MAX_MESSAGE));
    }
  }

  /** Returns the arguments that come before the command's name. */
  static List<String> command() {
    if (exists()) {
      return List.of(SCRIPT.toString());
    }
    List<String> flags = new ArrayList<>(List.of(heapFlag(), TRIAL_FLAG));
    if (JavaVariables.collectors(JavaVariables.tuningFlags()).isEmpty()) {
      flags.add("-XX:+UseSerialGC");
    }
    return JavaCommand.of(flags, JavaCommand.MAIN_CLASS);
  }

  /** Sets the environment of a trial. */
  static void configure(Map<String, String> environment) {
    environment.put("JAVA_HOME", System.getProperty("java.home"));
    environment.put("JAVA_OPTS", heapFlag() + " " + TRIAL_FLAG);
    environment.put("MINIBUCKET_PREPARED", "1");
    JavaVariables.enforce(List.of(heapFlag()), environment);
  }

  private static boolean exists() {
    return SCRIPT.isAbsolute() && Files.isExecutable(SCRIPT);
  }

  // As much as the worker has.
  private static String heapFlag() {
    return "-Xmx" + (Runtime.getRuntime().maxMemory() >> 20) + "m";
  }
}
