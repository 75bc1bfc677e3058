package org.minibucket.bench.jmh.suite;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.minibucket.bench.run.process.JavaCommand;

/** The options of a fork's JVM, given those that it would inherit from this one. */
final class ForkFlags {
  private static final Pattern NOT_COLD =
      Pattern.compile(
          "--add-modules=.*jdk\\.incubator\\.vector.*|-Dminibucket\\.kernel=.*|-XX:[+-]Use\\w+GC");

  private ForkFlags() {}

  static List<String> warm(List<String> inherited) {
    List<String> flags = new ArrayList<>(List.of("-Dminibucket.kernel=vector"));
    if (!inherited.contains(JavaCommand.VECTOR_FLAG)) {
      flags.add(JavaCommand.VECTOR_FLAG);
    }
    flags.addAll(inherited);
    return flags;
  }

  /** Returns the options under which {@code solve} makes its one pass. */
  static List<String> cold(List<String> inherited) {
    List<String> flags = new ArrayList<>(List.of("-XX:+UseSerialGC"));
    // The launcher's own test: only Linux has the option.
    if (Files.isDirectory(Path.of("/sys/kernel/mm/transparent_hugepage"))) {
      flags.add("-XX:+UseTransparentHugePages");
    }
    inherited.stream().filter(NOT_COLD.asMatchPredicate().negate()).forEach(flags::add);
    return flags;
  }
}
