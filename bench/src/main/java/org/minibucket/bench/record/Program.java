package org.minibucket.bench.record;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What runs a contender.
 *
 * @param arguments the class and then its jars for {@code JAVA}; else the command line
 * @param patterns regular expressions for a command's output, by what they find
 * @param digest of the jars, or of the files beside the plan that a command names
 * @param complete what the plan says of a command; null if nothing
 * @param wcnf the dialect that a MaxSAT solver reads; null for any other program
 */
public record Program(
    Kind kind,
    List<String> arguments,
    Map<String, String> patterns,
    String digest,
    @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Boolean complete,
    @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Wcnf wcnf) {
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
    TOULBAR2,
    /** A program that keeps the rules of the MaxSAT Evaluation. */
    MAXSAT
  }

  /** The dialects of wcnf. */
  public enum Wcnf {
    /** With a {@code p wcnf} line, and a top weight for hard clauses. */
    CLASSIC,
    /** Without a header, and with {@code h} for hard clauses. */
    SINCE_2022
  }

  /** Creates a program that is no MaxSAT solver, and of whose completeness nothing is said. */
  public Program(Kind kind, List<String> arguments, Map<String, String> patterns, String digest) {
    this(kind, arguments, patterns, digest, null, null);
  }

  /** Returns the same program under another digest. */
  public Program withDigest(String other) {
    return new Program(kind, arguments, patterns, other, complete, wcnf);
  }

  /** Returns the same program with other arguments. */
  public Program withArguments(List<String> others) {
    return new Program(kind, others, patterns, digest, complete, wcnf);
  }

  /** Returns whether it runs inside a worker JVM, not as a process of its own. */
  public boolean inWorker() {
    return kind == Kind.BUILT_IN || kind == Kind.JAVA;
  }

  /** Returns whether the algorithm is ours, so that a false claim is our own fault. */
  public boolean ours() {
    return kind == Kind.BUILT_IN || kind == Kind.PROCESS;
  }

  /** Returns false if the plan shows that it never gives a proof. */
  public boolean canProve() {
    boolean silent =
        kind == Kind.COMMAND
            && Stream.of("optimal", "infeasible", "lower_bound").noneMatch(patterns::containsKey);
    return !silent && (complete == null || complete);
  }

  boolean timesItself() {
    return kind == Kind.TOULBAR2 || patterns.containsKey("seconds");
  }

  /** Returns whether an argument holds {@code {name}}. */
  public boolean uses(String name) {
    return arguments.stream().anyMatch(word -> word.contains("{" + name + "}"));
  }
}
