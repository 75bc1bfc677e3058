package org.minibucket.bench.report.measures;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.minibucket.bench.record.Budget;
import org.minibucket.bench.record.ClassParameter;
import org.minibucket.bench.record.Contender;
import org.minibucket.bench.report.format.Numbers;
import org.minibucket.bench.report.results.Cell;
import org.minibucket.bench.report.results.ExperimentResults;
import org.minibucket.generator.RandomModel;

/**
 * A number that an experiment can vary, of its classes or of its contenders.
 *
 * @param key as in the plan
 * @param ofClass null for a number of the contenders
 */
public record Factor(String key, @Nullable ClassParameter ofClass) {
  public static final Factor I_BOUND = new Factor("i_bound", null);

  /** Stands in where nothing is swept. Every cell has its one level. */
  public static final Factor NONE = new Factor("", null);

  /** Returns the factor under a key of an experiment's plan. */
  static Factor named(String key, ExperimentResults experiment) {
    boolean parameter =
        experiment.variants().stream().anyMatch(c -> c.parameters().containsKey(key));
    return new Factor(
        key,
        Stream.of(ClassParameter.values())
            .filter(p -> !parameter && p.key().equals(key))
            .findFirst()
            .orElse(null));
  }

  /** Returns all that an experiment may have swept. */
  static List<Factor> of(ExperimentResults experiment) {
    return Stream.concat(
            experiment.swept().stream().map(p -> new Factor(p.key(), p)),
            experiment.variants().stream()
                .flatMap(contender -> numbers(contender).keySet().stream())
                .distinct()
                .map(key -> new Factor(key, null)))
        .toList();
  }

  /** Returns its name in running text. */
  public String name() {
    return equals(I_BOUND) ? "i" : key;
  }

  /** Returns its name for an axis. */
  public String title() {
    return equals(I_BOUND) ? "i-bound" : key + (ofClass == null ? "" : ", " + ofClass.meaning());
  }

  /** Returns a level for the head of a column. */
  public String describe(double level) {
    return equals(NONE) ? "mean" : name() + "=" + Numbers.significant(level, 15);
  }

  /** Returns its value in a cell; null if the cell has none. */
  @Nullable Double level(Cell cell) {
    if (ofClass == null) {
      return equals(NONE) ? Double.valueOf(0) : numbers(cell.contender()).get(key);
    }
    RandomModel model = cell.row().model();
    return model != null && ofClass.of(model) instanceof Integer value ? (double) value : null;
  }

  /** Returns a cell's name without this factor, which its cells at other levels share. */
  String line(Cell cell) {
    if (ofClass != null || equals(NONE)) {
      return cell.name();
    }
    // A label carries the settings that the row sweeps, as name=value.
    return equals(I_BOUND)
        ? cell.contender().label()
        : cell.name().replaceFirst(" " + Pattern.quote(key) + "=[^ (]+", "");
  }

  /** Returns a contender's settings that are numbers, by their keys in the plan. */
  private static Map<String, Double> numbers(Contender contender) {
    Map<String, Double> numbers = new LinkedHashMap<>();
    contender
        .parameters()
        .forEach(
            (name, text) -> {
              if (text.matches("-?\\d{0,30}\\.?\\d{1,30}([eE][-+]?\\d{1,2})?")) {
                numbers.put(name, Double.valueOf(text));
              }
            });
    Budget limits = contender.limits();
    Optional.ofNullable(contender.iBound()).ifPresent(i -> numbers.put("i_bound", i.doubleValue()));
    Optional.ofNullable(limits.seconds())
        .ifPresent(seconds -> numbers.putIfAbsent("time", seconds));
    Optional.ofNullable(limits.paperSeconds())
        .ifPresent(seconds -> numbers.putIfAbsent("paper_time", seconds));
    Optional.ofNullable(limits.work())
        .ifPresent(work -> numbers.putIfAbsent("work", work.doubleValue()));
    numbers.putIfAbsent("memory", (double) limits.memory());
    numbers.putIfAbsent("look_ahead", (double) contender.rules().lookAhead());
    numbers.putIfAbsent("threads", (double) contender.threads());
    numbers.putIfAbsent("restarts", (double) contender.restarts());
    return numbers;
  }
}
