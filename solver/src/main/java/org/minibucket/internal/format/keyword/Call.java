package org.minibucket.internal.format.keyword;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.LongConsumer;
import org.minibucket.internal.format.draft.Comparison;
import org.minibucket.internal.format.draft.Draft;
import org.minibucket.internal.format.scan.Fault;
import org.minibucket.internal.format.scan.InputLimit;
import org.minibucket.internal.format.scan.Quoting;
import org.minibucket.internal.format.scan.Tokenizer;
import org.minibucket.internal.format.scan.Variables;
import org.minibucket.model.Costs;
import org.minibucket.model.Penalty;
import org.minibucket.model.WeightedSum;

/** One use of a keyword, and the kinds of parameter that several keywords share. */
final class Call {
  private static final long MAX_COUNT = 1_000_000_000;

  /** How often a value should be taken. */
  record Range(long min, long max) {}

  final String keyword;
  final int[] scope;
  final int[] sizes;
  final Parameters next;
  final Draft draft;
  private final Tokenizer in;
  private final Set<Integer> members = new HashSet<>();

  Call(String keyword, int[] scope, Parameters next, Draft draft, Tokenizer in) {
    this.keyword = keyword;
    this.scope = scope;
    this.next = next;
    this.draft = draft;
    this.in = in;
    sizes = draft.sizesOf(scope);
    Arrays.stream(scope).forEach(members::add);
  }

  Fault error(String reason) {
    return in.error("'" + keyword + "': " + reason);
  }

  int largestDomain() {
    return Arrays.stream(sizes).max().orElse(0);
  }

  /** Counts terms of sums, or steps of automata, against the limit. */
  void charge(long terms) {
    draft.charge(InputLimit.GLOBAL_TERMS, terms);
  }

  /** Counts so many terms for each value of each variable. */
  void chargeEachValue(long terms) {
    charge(Costs.multiply(terms, Arrays.stream(sizes).asLongStream().sum()));
  }

  /** Returns the first or the second half of the scope. */
  int[] half(int which) {
    if (scope.length % 2 != 0) {
      throw error(
          "the scope must be two lists of one length, but has " + scope.length + " variables");
    }
    int length = scope.length / 2;
    return Arrays.copyOfRange(scope, which * length, (which + 1) * length);
  }

  long number(String what) {
    long number = next.integer(what);
    if (Math.abs(number) > WeightedSum.MAX_HARD_TOTAL) {
      throw error(what + " must stay within 2^61");
    }
    return number;
  }

  long natural(String what) {
    long number = number(what);
    if (number < 0) {
      throw error(what + " must not be negative, but is " + number);
    }
    return number;
  }

  /** Reads a value that a variable has. */
  int valueOf(int variable) {
    long value = next.integer("a value");
    int size = draft.sizesOf(new int[] {variable})[0];
    if (value < 0 || value >= size) {
      throw error(Variables.outsideDomain(value, variable, size));
    }
    return (int) value;
  }

  int variable() {
    int variable = next.variable();
    if (!members.contains(variable)) {
      throw error("variable " + variable + " is not in the scope");
    }
    return variable;
  }

  long cost() {
    long cost = next.cost("a cost");
    if (cost < 0) {
      throw error("a violation must not improve the objective");
    }
    return cost;
  }

  String metric(String... known) {
    String metric = next.tag("metric").word("a metric");
    if (!List.of(known).contains(metric)) {
      throw error(
          "expected the metric "
              + String.join(" or ", known)
              + ", but found "
              + Quoting.of(metric));
    }
    return metric;
  }

  long taggedCost() {
    next.tag("cost");
    return cost();
  }

  /** Reads a metric and a cost. In spite of its name, {@code hard} charges just that cost. */
  Penalty penalty(String... metrics) {
    String metric = metric(metrics);
    long cost = taggedCost();
    return switch (metric) {
      case "hard" -> Penalty.fixed(cost);
      case "quad" -> Penalty.quadratic(cost);
      default -> Penalty.linear(cost);
    };
  }

  Penalty penaltyOfAnyShape() {
    return penalty("hard", "lin", "quad");
  }

  /** Reads the metric and the cost of a keyword that has no soft form. */
  Penalty hardPenalty() {
    if (penalty("hard", "var").weight() < next.statedBound()) {
      throw error("it is always hard, so its cost must reach the upper bound");
    }
    return Penalty.HARD;
  }

  Comparison comparison() {
    String operator = next.tag("comparator").word("a comparator");
    Comparison comparison = Comparison.of(operator);
    if (comparison == null) {
      throw error("expected ==, !=, <, <=, > or >=, but found " + Quoting.of(operator));
    }
    return comparison;
  }

  /** Reads a set of values, which no variable need have. */
  Set<Long> values(String tag) {
    Set<Long> values = new HashSet<>();
    next.tag(tag).list(() -> values.add(natural("a value")));
    return values;
  }

  long count(String what) {
    long count = natural(what);
    if (count > MAX_COUNT) {
      throw error(what + " is beyond the limit of " + MAX_COUNT);
    }
    return count;
  }

  Range range(long min, long max) {
    if (min > max) {
      throw error("a count is wanted at least " + min + " and at most " + max + " times");
    }
    return new Range(min, max);
  }

  /** Reads values with their ranges, and behind each whatever else the keyword has. */
  SortedMap<Long, Range> bounds(LongConsumer rest) {
    SortedMap<Long, Range> bounds = new TreeMap<>();
    Runnable bound =
        () -> {
          long value = natural("a value");
          Range range =
              range(count("the least count of a value"), natural("the greatest count of a value"));
          if (bounds.put(value, range) != null) {
            throw error("value " + value + " is listed twice");
          }
          rest.accept(value);
        };
    next.tag("bounds").list(() -> next.tuple(bound));
    return bounds;
  }

  SortedMap<Long, Range> bounds() {
    return bounds(value -> {});
  }
}
