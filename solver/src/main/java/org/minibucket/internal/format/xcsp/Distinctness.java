package org.minibucket.internal.format.xcsp;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntUnaryOperator;
import org.minibucket.internal.format.draft.Draft;
import org.minibucket.internal.format.draft.Expansion;
import org.minibucket.internal.format.draft.Terms;
import org.minibucket.internal.format.scan.InputLimit;
import org.minibucket.internal.tuples.TableBuilder;
import org.minibucket.model.Cardinality;
import org.minibucket.model.Costs;
import org.minibucket.model.Penalty;
import org.minibucket.model.WeightedSum;

/** XCSP's {@code allDifferent}, which costs the same however many values repeat. */
final class Distinctness {
  /** Up to this size it is a table, which every solver takes. */
  private static final int MOST_TABULATED = 1 << 12;

  private Distinctness() {}

  /**
   * Charges the limits, and returns what to add later. No variable stands twice among the
   * arguments.
   */
  static Consumer<Expansion> of(
      int[] scope, List<Domain> domains, List<Argument> arguments, long violation, Draft draft) {
    if (TableBuilder.tableSize(draft.sizesOf(scope)) > MOST_TABULATED) {
      draft.charge(InputLimit.GLOBAL_TERMS, 3 * domains.stream().mapToLong(Domain::size).sum());
      return out -> addCounts(counts(scope, domains, arguments), violation, out);
    }
    draft.charge(InputLimit.OPERATIONS, draft.chargeExpanded(scope) * arguments.size());
    return out ->
        out.add(out.tabulate(scope, tuple -> repeats(tuple, domains, arguments) ? violation : 0));
  }

  private static boolean repeats(int[] tuple, List<Domain> domains, List<Argument> arguments) {
    Set<Integer> seen = new HashSet<>();
    return !arguments.stream().allMatch(argument -> seen.add(argument.value(tuple, domains)));
  }

  private static Cardinality counts(int[] scope, List<Domain> domains, List<Argument> arguments) {
    Map<Integer, Integer> symbols = new HashMap<>();
    IntUnaryOperator symbol = value -> symbols.computeIfAbsent(value, fresh -> symbols.size());
    List<Integer> places = arguments.stream().map(Argument::position).filter(p -> p >= 0).toList();
    int[][] rows =
        places.stream()
            .map(p -> domains.get(p).stream().mapToInt(symbol::applyAsInt).toArray())
            .toArray(int[][]::new);
    int[] taken =
        arguments.stream()
            .filter(argument -> argument.position() < 0)
            .mapToInt(Argument::constant)
            .map(symbol)
            .toArray();
    int[] max = new int[symbols.size()];
    Arrays.fill(max, 1);
    Arrays.stream(taken).forEach(s -> max[s]--);
    return Cardinality.of(
        places.stream().mapToInt(p -> scope[p]).toArray(),
        Arrays.stream(rows).mapToInt(row -> row.length).toArray(),
        rows,
        Arrays.stream(max).map(most -> Math.min(0, most)).toArray(),
        max,
        Penalty.HARD);
  }

  private static void addCounts(Cardinality counts, long violation, Expansion out) {
    if (violation == Costs.HARD) {
      counts.asSums().forEach(out::add);
      return;
    }
    Terms repeated = new Terms(out);
    for (WeightedSum count : counts.asSums()) {
      repeated.addEach(
          out.totalOf(count), more -> Long.signum(count.violation(count.least() + more)));
    }
    repeated.requireAtMost(0, Penalty.fixed(violation));
  }
}
