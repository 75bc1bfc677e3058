package org.minibucket.internal.format.keyword;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.minibucket.internal.format.draft.Comparison;
import org.minibucket.internal.format.draft.Expansion;
import org.minibucket.internal.format.draft.Terms;
import org.minibucket.internal.format.scan.InputLimit;
import org.minibucket.model.Costs;
import org.minibucket.model.Penalty;

/** The keywords that become soft sums: among, sum, overlap and max. */
final class Sums {
  private Sums() {}

  /** A range for the number of variables with a value of a set. */
  static Consumer<Expansion> among(Call call) {
    boolean valuesFirst = call.keyword.equals("wamong");
    Penalty penalty =
        valuesFirst ? call.penalty("hard", "lin", "quad", "var") : call.penalty("var");
    Set<Long> before = valuesFirst ? call.values("values") : Set.of();
    call.next.tag("min");
    long min = call.count("the least count");
    call.next.tag("max");
    Call.Range range = call.range(min, call.natural("the greatest count"));
    Set<Long> values = valuesFirst ? before : call.values("values");
    call.charge((long) values.size() * call.scope.length);
    return out -> count(call.scope, values, out).require(range.min(), range.max(), penalty);
  }

  /** That number should be the last variable's value. */
  static Consumer<Expansion> variableAmong(Call call) {
    Penalty penalty = call.penalty("hard");
    Set<Long> values = call.values("values");
    int[] counted = allButLast(call);
    call.charge((long) values.size() * counted.length + call.sizes[counted.length]);
    return out ->
        count(counted, values, out)
            .addEach(call.scope[counted.length], value -> -value)
            .require(0, 0, penalty);
  }

  /** The sum of the values, against a number or else the last variable. */
  static Consumer<Expansion> sum(Call call) {
    Penalty penalty = call.penalty("hard", "lin", "quad", "var");
    Comparison comparison = call.comparison();
    boolean againstLast = call.keyword.equals("wvarsum");
    long number = againstLast ? 0 : rightHandSide(call);
    int added = againstLast ? allButLast(call).length : call.scope.length;
    call.chargeEachValue(2);
    return out -> {
      Terms sum = new Terms(out);
      for (int p = 0; p < call.scope.length; p++) {
        long sign = p < added ? 1 : -1;
        sum.addEach(call.scope[p], value -> sign * value);
      }
      comparison.require(sum, number, penalty);
    };
  }

  /** The number of places where two lists have the same value, other than 0. */
  static Consumer<Expansion> overlap(Call call) {
    Penalty penalty = call.penalty("hard", "lin", "quad", "var");
    Comparison comparison = call.comparison();
    long number = rightHandSide(call);
    int[] first = call.half(0);
    int[] second = call.half(1);
    for (int p = 0; p < first.length; p++) {
      // Its table has two entries for each pair.
      call.draft.charge(
          InputLimit.ALL_EXPANDED, call.draft.chargeExpanded(new int[] {first[p], second[p]}));
    }
    return out -> {
      Terms count = new Terms(out);
      for (int p = 0; p < first.length; p++) {
        int x = first[p];
        int y = second[p];
        int both = out.newVariable(2, values -> overlap(values[x], values[y]));
        out.add(
            out.tabulate(
                new int[] {x, y, both}, t -> overlap(t[0], t[1]) == t[2] ? 0 : Costs.HARD));
        count.add(both, 1, 1);
      }
      comparison.require(count, number, penalty);
    };
  }

  private static int overlap(int a, int b) {
    return a == b && a != 0 ? 1 : 0;
  }

  /** The greatest of the values' costs: each step up to a cost is paid if any value reaches it. */
  static Consumer<Expansion> max(Call call) {
    call.next.tag("defaultcost");
    long unlisted = call.cost();
    Map<List<Integer>, Long> costs = new HashMap<>();
    Runnable entry =
        () -> {
          int x = call.variable();
          if (costs.put(List.of(x, call.valueOf(x)), call.cost()) != null) {
            throw call.error("a value of variable " + x + " has two costs");
          }
        };
    call.next.tag("tuples").list(() -> call.next.tuple(entry));
    Set<Long> levels = new TreeSet<>(costs.values());
    levels.add(unlisted);
    call.chargeEachValue(levels.size());
    return out -> {
      long paid = 0;
      for (long level : levels) {
        Terms reaching = new Terms(out);
        for (int x : call.scope) {
          reaching.addEach(
              x, value -> costs.getOrDefault(List.of(x, value), unlisted) >= level ? 1 : 0);
        }
        if (level > paid) {
          reaching.requireAtMost(0, Penalty.fixed(level == Costs.HARD ? level : level - paid));
        }
        paid = level;
      }
    };
  }

  private static Terms count(int[] variables, Set<Long> values, Expansion out) {
    Terms count = new Terms(out);
    values.forEach(value -> count.addAll(variables, value, 1));
    return count;
  }

  private static long rightHandSide(Call call) {
    call.next.tag("to");
    return call.number("the right-hand side");
  }

  private static int[] allButLast(Call call) {
    if (call.scope.length == 0) {
      throw call.error("it needs a last variable");
    }
    return Arrays.copyOf(call.scope, call.scope.length - 1);
  }
}
