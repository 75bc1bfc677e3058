package org.minibucket.bench.jmh.suite;

import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.minibucket.bench.jmh.PaperClass;
import org.minibucket.bench.report.scores.Measurement;
import org.openjdk.jmh.runner.BenchmarkList;
import org.openjdk.jmh.runner.BenchmarkListEntry;
import org.openjdk.jmh.runner.format.OutputFormatFactory;
import org.openjdk.jmh.runner.options.VerboseMode;

/** A checked selection of benchmarks, and of values for their parameters. */
public final class Suite {
  static final String PACKAGE = PaperClass.class.getPackageName() + ".";

  private final Map<String, BenchmarkListEntry> benchmarks = new TreeMap<>();
  private final Map<String, List<String>> chosen = new TreeMap<>();

  /**
   * Selects the benchmarks in whose name the regex finds a match.
   *
   * @param parameters comma-separated values by parameter name
   * @throws IllegalArgumentException with a message for the user, if any of these is wrong
   */
  public Suite(String regex, Map<String, String> parameters) {
    select(regex);
    parameters.forEach((name, values) -> chosen.put(name, checked(name, values)));
  }

  /** Returns a line for each benchmark, with its parameters and their default values. */
  public List<String> describe() {
    return benchmarks.values().stream().map(Suite::describe).toList();
  }

  /** Returns each benchmark at each setting of its parameters. */
  public List<Measurement> measurements() {
    List<Measurement> all = new ArrayList<>();
    benchmarks.forEach(
        (name, benchmark) -> {
          List<Measurement> some = List.of(new Measurement(name, Map.of()));
          for (Map.Entry<String, String[]> parameter : defaults(benchmark).entrySet()) {
            String key = parameter.getKey();
            List<String> values = chosen.getOrDefault(key, List.of(parameter.getValue()));
            some =
                some.stream()
                    .flatMap(one -> values.stream().map(value -> one.with(key, value)))
                    .toList();
          }
          all.addAll(some);
        });
    return all;
  }

  private static String shortName(String benchmark) {
    return benchmark.replace(PACKAGE, "");
  }

  private void select(String regex) {
    Pattern pattern;
    try {
      pattern = Pattern.compile(regex);
    } catch (PatternSyntaxException e) {
      throw new IllegalArgumentException(
          "'" + regex + "' is not a regular expression: " + e.getDescription(), e);
    }
    var silent = OutputFormatFactory.createFormatInstance(System.err, VerboseMode.SILENT);
    for (BenchmarkListEntry entry : BenchmarkList.defaultList().getAll(silent, List.of())) {
      String name = shortName(entry.getUsername());
      if (pattern.matcher(name).find() || pattern.matcher(entry.getUsername()).find()) {
        benchmarks.put(name, entry);
      }
    }
    if (benchmarks.isEmpty()) {
      throw new IllegalArgumentException("no benchmark matches '" + regex + "'; --list shows all");
    }
  }

  private static String describe(BenchmarkListEntry benchmark) {
    StringBuilder line = new StringBuilder(shortName(benchmark.getUsername()));
    defaults(benchmark)
        .forEach((key, values) -> line.append("  " + key + "=" + String.join(",", values)));
    return line.toString();
  }

  private static Map<String, String[]> defaults(BenchmarkListEntry benchmark) {
    return new TreeMap<>(benchmark.getParams().orElse(Map.of()));
  }

  /** JMH ignores an unknown parameter, and meets a wrong value only inside a fork. */
  private List<String> checked(String name, String text) {
    List<BenchmarkListEntry> users =
        benchmarks.values().stream().filter(entry -> defaults(entry).containsKey(name)).toList();
    if (users.isEmpty()) {
      throw new IllegalArgumentException(
          "no selected benchmark has a parameter '" + name + "'; --list shows theirs");
    }
    String example = defaults(users.get(0)).getOrDefault(name, new String[] {""})[0];
    List<String> values = split(name, text, example);
    for (BenchmarkListEntry user : users) {
      Class<?> type = Class.forName(Suite.class.getModule(), user.getUserClassQName());
      for (Field field : type.getFields()) {
        if (field.getName().equals(name)) {
          values.forEach(value -> requireValue(field, value));
        }
      }
    }
    return values;
  }

  /** A value such as the shape 2,14 has commas of its own, as many as the example. */
  private static List<String> split(String name, String text, String example) {
    List<String> parts = List.of(text.split(",", -1));
    int width = example.split(",", -1).length;
    if (parts.size() % width != 0) {
      throw new IllegalArgumentException(
          name + " takes values such as " + example + ", not '" + text + "'");
    }
    List<String> values = new ArrayList<>();
    for (int k = 0; k < parts.size(); k += width) {
      values.add(String.join(",", parts.subList(k, k + width)));
    }
    return values.stream().distinct().toList();
  }

  private static void requireValue(Field field, String value) {
    String start = field.getName() + " must be ";
    if (field.getType() == int.class && !value.matches("\\d{1,9}")) {
      throw new IllegalArgumentException(start + "a whole number, not '" + value + "'");
    }
    if (field.getType().isEnum()) {
      List<String> names =
          Arrays.stream(field.getType().getEnumConstants()).map(String::valueOf).toList();
      if (!names.contains(value)) {
        throw new IllegalArgumentException(
            start + "one of " + String.join(", ", names) + ", not '" + value + "'");
      }
    }
  }
}
