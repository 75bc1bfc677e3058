package org.minibucket.bench.record;

import java.util.List;
import java.util.Map;

/**
 * What runs a contender.
 *
 * @param arguments the class and then its jars for {@code JAVA}; else the command line
 * @param patterns regular expressions for a command's output, by what they find
 * @param digest of the jars, or of the files beside the plan that a command names
 */
public record Program(
    Kind kind, List<String> arguments, Map<String, String> patterns, String digest) {
  /** One of our algorithms, in a warm worker. */
  public static final Program BUILT_IN = new Program(Kind.BUILT_IN, List.of(), Map.of(), "");

  /** The ways to run a contender. */
  public enum Kind {
    /** One of our algorithms, in a warm worker. */
    BUILT_IN,
    /** One of our algorithms, as a fresh {@code solve} process. */
    PROCESS,
    /** A solver class from a jar, in a warm worker. */
    JAVA,
    /** Any program. */
    COMMAND,
    /** The toulbar2 program. */
    TOULBAR2
  }

  /** Returns whether it runs inside a worker JVM, not as a process of its own. */
  public boolean inWorker() {
    return kind == Kind.BUILT_IN || kind == Kind.JAVA;
  }

  /** Returns whether the algorithm is ours, so that a false claim is our own fault. */
  public boolean ours() {
    return kind == Kind.BUILT_IN || kind == Kind.PROCESS;
  }
}
