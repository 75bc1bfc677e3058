package org.minibucket.bench.plan;

import static java.util.stream.Collectors.groupingBy;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.minibucket.Ordering;
import org.minibucket.bench.record.Contender;
import org.minibucket.bench.record.Program;

/** Tells apart the contenders of a row that share a name, by the parameters that differ. */
final class Labels {
  private static final List<Function<Contender, String>> TRAITS =
      List.of(
          c -> name(c.ordering()),
          c -> c.momentMatching() ? "matched" : "",
          c -> "threads=" + c.threads(),
          c -> "time=" + seconds(c.limits().seconds()),
          c -> "work=" + scaled(c.limits().work(), 1000, "kMG"),
          c -> "memory=" + scaled(c.limits().memory(), 1024, "kmg"),
          c -> c.limits().stopAtOptimum() ? "to-optimum" : "",
          c -> c.program().kind() == Program.Kind.PROCESS ? "process" : "",
          c -> "seed=" + c.seed());

  private Labels() {}

  /** Returns the contenders in the same order, with their labels extended where needed. */
  static List<Contender> distinguish(List<Contender> contenders) {
    Map<String, List<Function<Contender, String>>> varying = new HashMap<>();
    contenders.stream()
        .collect(groupingBy(Contender::label))
        .forEach((label, group) -> varying.put(label, varyingIn(group)));
    return contenders.stream()
        .map(c -> extended(c, varying.getOrDefault(c.label(), List.of())))
        .toList();
  }

  /** Returns the name of an ordering in plans and on the command line. */
  static String name(Ordering ordering) {
    return ordering.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  private static List<Function<Contender, String>> varyingIn(List<Contender> group) {
    return TRAITS.stream().filter(t -> group.stream().map(t).distinct().count() > 1).toList();
  }

  private static Contender extended(Contender c, List<Function<Contender, String>> traits) {
    StringBuilder label = new StringBuilder(c.label());
    traits.stream()
        .map(trait -> trait.apply(c))
        .filter(word -> !word.isEmpty())
        .forEach(word -> label.append(' ').append(word));
    return new Contender(
        label.toString(),
        c.algorithm(),
        c.iBound(),
        c.ordering(),
        c.momentMatching(),
        c.threads(),
        c.seed(),
        c.repeats(),
        c.limits(),
        c.program());
  }

  private static String seconds(@Nullable Double limit) {
    return limit == null
        ? "none"
        : BigDecimal.valueOf(limit).stripTrailingZeros().toPlainString() + "s";
  }

  private static String scaled(@Nullable Long limit, int base, String units) {
    if (limit == null) {
      return "none";
    }
    long value = limit;
    int power = 0;
    for (; power < units.length() && value > 0 && value % base == 0; power++) {
      value /= base;
    }
    return value + (power == 0 ? "" : units.substring(power - 1, power));
  }
}
