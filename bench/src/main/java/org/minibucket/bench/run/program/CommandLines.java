package org.minibucket.bench.run.program;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.minibucket.bench.record.Budget;
import org.minibucket.bench.record.Contender;

/** The arguments that start each kind of program on a file. */
public final class CommandLines {
  private static final Pattern PLACEHOLDER = Pattern.compile("\\{([\\w.-]+)}");
  private static final long A_YEAR = 365 * 86_400;

  private CommandLines() {}

  static List<String> of(Contender contender, int repeat, Path instance, Path original) {
    long seed = contender.seed() + repeat;
    return switch (contender.program().kind()) {
      case TOULBAR2 -> toulbar2(contender, instance);
      case PROCESS -> solve(contender, seed, instance);
      default -> filled(contender, seed, instance, original);
    };
  }

  private static List<String> toulbar2(Contender contender, Path instance) {
    List<String> command =
        new ArrayList<>(fill(contender.program().arguments(), contender.parameters()));
    // These change only what it prints, and would hide its proofs or its values' indices from us.
    command.removeIf(word -> word.matches("-v=-.*|(-s|--show)=.*"));
    // We stop it on time; its own timer, in whole CPU seconds, is for when we are gone.
    String timer = "-timer=" + (wholeSeconds(contender.limits()) + 1);
    command.addAll(1, List.of(instance.toString(), "-s", timer));
    return command;
  }

  private static List<String> solve(Contender contender, long seed, Path instance) {
    List<String> command = new ArrayList<>(Launcher.command());
    Budget limits = contender.limits();
    String ordering = contender.ordering().name().toLowerCase(Locale.ROOT).replace('_', '-');
    command.addAll(List.of("solve", instance.toString(), "--json", "--seed=" + seed));
    command.addAll(List.of("--algorithm=" + contender.algorithm(), "--ordering=" + ordering));
    command.addAll(
        List.of("--threads=" + contender.threads(), "--memory-limit=" + limits.memory()));
    if (contender.iBound() != null) {
      command.add("--i-bound=" + contender.iBound());
    }
    command.addAll(contender.rules().flags());
    if (contender.momentMatching()) {
      command.add("--moment-matching");
    }
    if (contender.restarts() > 0) {
      command.add("--restarts=" + contender.restarts());
    }
    if (limits.seconds() != null) {
      command.add("--time-limit=" + limits.seconds());
    }
    if (limits.work() != null) {
      command.add("--work-limit=" + limits.work());
    }
    return command;
  }

  private static List<String> filled(Contender contender, long seed, Path instance, Path original) {
    Map<String, Object> values = new HashMap<>(contender.parameters());
    values.putAll(
        Map.of(
            "instance",
            instance,
            "original",
            original,
            "seed",
            seed,
            "time",
            wholeSeconds(contender.limits()),
            "memory",
            contender.limits().memory() >> 20,
            "threads",
            contender.threads(),
            "i_bound",
            Objects.requireNonNullElse(contender.iBound(), 0)));
    return fill(contender.program().arguments(), values);
  }

  /** Fills placeholders in one pass, so that a value which looks like one stays text. */
  public static List<String> fill(List<String> arguments, Map<String, ?> values) {
    Function<MatchResult, String> value =
        name -> Matcher.quoteReplacement(Objects.toString(values.get(name.group(1)), name.group()));
    return arguments.stream().map(word -> PLACEHOLDER.matcher(word).replaceAll(value)).toList();
  }

  private static long wholeSeconds(Budget limits) {
    return limits.seconds() == null ? A_YEAR : Math.min(A_YEAR, (long) Math.ceil(limits.seconds()));
  }
}
