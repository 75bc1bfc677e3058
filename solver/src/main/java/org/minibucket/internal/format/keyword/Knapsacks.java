package org.minibucket.internal.format.keyword;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.minibucket.internal.format.draft.Expansion;
import org.minibucket.internal.format.draft.Terms;
import org.minibucket.model.Penalty;

/** The keywords that list the terms of a hard sum. */
final class Knapsacks {
  private record Item(int variable, int value) {}

  private final Call call;
  private final Map<Item, Long> weights = new LinkedHashMap<>();

  private Knapsacks(Call call) {
    this.call = call;
  }

  /** A weight for each variable's value 1; {@code knapsackc} adds at-most-one sets. */
  static Consumer<Expansion> ofBooleans(Call call) {
    if (call.largestDomain() > 2) {
      throw call.error("its variables must have two values; 'knapsackp' and 'knapsackv' take more");
    }
    long least = capacity(call);
    Knapsacks sum = new Knapsacks(call);
    call.next
        .tag("weights")
        .each(call.scope.length, p -> sum.put(call.scope[p], 1, call.number("a weight")));
    List<Consumer<Expansion>> sums = new ArrayList<>(List.of(sum.atLeast(least)));
    if (call.keyword.equals("knapsackc")) {
      call.next.list(() -> sums.add(atMostOne(call)));
    }
    return out -> sums.forEach(each -> each.accept(out));
  }

  private static Consumer<Expansion> atMostOne(Call call) {
    Knapsacks set = new Knapsacks(call);
    call.next.list(() -> call.next.tuple(() -> set.readValue(call.variable(), false)));
    return set.atMost(1);
  }

  static Consumer<Expansion> byPosition(Call call) {
    long least = capacity(call);
    Knapsacks sum = new Knapsacks(call);
    call.next
        .tag("weights")
        .each(
            call.scope.length,
            p -> call.next.list(() -> call.next.tuple(() -> sum.readValue(call.scope[p], true))));
    return sum.atLeast(least);
  }

  static Consumer<Expansion> byVariable(Call call) {
    long least = capacity(call);
    Knapsacks sum = new Knapsacks(call);
    call.next
        .tag("weightedvalues")
        .list(() -> call.next.tuple(() -> sum.readValue(call.variable(), true)));
    return sum.atLeast(least);
  }

  /** At most so many variables take one of their listed values. */
  static Consumer<Expansion> clique(Call call) {
    call.next.tag("rhs");
    long most = call.natural("the right-hand side");
    Knapsacks sum = new Knapsacks(call);
    call.next
        .tag("values")
        .each(call.scope.length, p -> call.next.list(() -> sum.readValue(call.scope[p], false)));
    return sum.atMost(most);
  }

  /** A least Hamming distance from an assignment. */
  static Consumer<Expansion> diverse(Call call) {
    call.next.tag("distance");
    long distance = call.count("the distance");
    Knapsacks equal = new Knapsacks(call);
    call.next.tag("values").each(call.scope.length, p -> equal.readValue(call.scope[p], false));
    return equal.atMost(call.scope.length - distance);
  }

  private static long capacity(Call call) {
    call.next.tag("capacity");
    return call.number("the capacity");
  }

  private void readValue(int variable, boolean weighted) {
    put(variable, call.valueOf(variable), weighted ? call.number("a weight") : 1);
  }

  private void put(int variable, int value, long weight) {
    call.charge(1);
    if (weights.put(new Item(variable, value), weight) != null) {
      throw call.error("value " + value + " of variable " + variable + " has two weights");
    }
  }

  private Consumer<Expansion> atLeast(long least) {
    return out -> terms(out).requireAtLeast(least, Penalty.HARD);
  }

  private Consumer<Expansion> atMost(long most) {
    return out -> terms(out).requireAtMost(most, Penalty.HARD);
  }

  private Terms terms(Expansion out) {
    Terms terms = new Terms(out);
    weights.forEach((item, weight) -> terms.add(item.variable, item.value, weight));
    return terms;
  }
}
