package org.minibucket;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.abort;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** toulbar2 as an oracle. A test that asks it is skipped where it is not installed. */
public final class Toulbar2 {
  private static final Pattern OPTIMUM = Pattern.compile("(?m)^Optimum: (\\S+)");
  private static final Pattern NO_SOLUTION = Pattern.compile("No solution (in|found by initial)");

  private Toulbar2() {}

  /** Returns the optimum as it is printed, or "INFEASIBLE". */
  public static String optimum(Path file) throws IOException {
    String log = log(file);
    Matcher optimum = OPTIMUM.matcher(log);
    if (optimum.find()) {
      return optimum.group(1);
    }
    assertTrue(NO_SOLUTION.matcher(log).find(), log);
    return Status.INFEASIBLE.name();
  }

  /** Returns all that it prints. */
  public static String log(Path file) throws IOException {
    Process process;
    try {
      process = new ProcessBuilder("toulbar2", file.toString()).redirectErrorStream(true).start();
    } catch (IOException e) {
      return abort("toulbar2 cannot be started: " + e.getMessage());
    }
    return new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
  }
}
