package org.minibucket.internal.format.draft;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntToLongFunction;
import org.jspecify.annotations.Nullable;
import org.minibucket.model.Penalty;
import org.minibucket.model.WeightedSum;

/** A sum whose scope is whichever variables its terms name. */
public final class Terms {
  private record Term(int position, int value, long weight) {}

  private final Expansion out;
  private final Map<Integer, Integer> positions = new LinkedHashMap<>();
  private final List<Term> terms = new ArrayList<>();

  public Terms(Expansion out) {
    this.out = out;
  }

  /** Adds a weight for a value. One that the variable does not have never counts. */
  public Terms add(int variable, long value, long weight) {
    if (weight != 0 && value >= 0 && value < out.sizeOf(variable)) {
      positions.putIfAbsent(variable, positions.size());
      terms.add(new Term(Objects.requireNonNull(positions.get(variable)), (int) value, weight));
    }
    return this;
  }

  /** Adds a weight for each variable that has a value. */
  public Terms addAll(int[] variables, long value, long weight) {
    for (int x : variables) {
      add(x, value, weight);
    }
    return this;
  }

  /** Adds a weight for each value of a variable. */
  public Terms addEach(int variable, IntToLongFunction weight) {
    for (int value = 0; value < out.sizeOf(variable); value++) {
      add(variable, value, weight.applyAsLong(value));
    }
    return this;
  }

  /** Returns the function that wants the total in a range. */
  public WeightedSum between(long min, long max, Penalty penalty) {
    int[] scope = positions.keySet().stream().mapToInt(x -> x).toArray();
    WeightedSum.Builder sum = WeightedSum.on(scope, out.sizesOf(scope));
    terms.forEach(term -> sum.add(term.position, term.value, term.weight));
    return sum.between(min, max, out.capped(penalty));
  }

  /** Returns the sum for the sake of its total. */
  public WeightedSum free() {
    return between(Long.MIN_VALUE, Long.MAX_VALUE, Penalty.HARD);
  }

  /**
   * Adds the function that wants the total in a range; a clause is added as the table that it is.
   */
  public void require(long min, long max, Penalty penalty) {
    WeightedSum sum = between(min, max, penalty);
    int[] violating = onlyViolation(sum);
    if (violating == null) {
      out.add(sum);
    } else {
      out.addTuple(sum.scope(), violating, sum.penalty().cost(sum.worstViolation()));
    }
  }

  public void requireAtMost(long max, Penalty penalty) {
    require(Long.MIN_VALUE, max, penalty);
  }

  public void requireAtLeast(long min, Penalty penalty) {
    require(min, Long.MAX_VALUE, penalty);
  }

  /** Adds the function that wants any total but one. */
  void requireOtherThan(long total, Penalty penalty) {
    WeightedSum sum = free();
    if (sum.least() <= total && total <= sum.greatest()) {
      out.addTuple(
          new int[] {out.totalOf(sum)}, new int[] {(int) (total - sum.least())}, penalty.cost(1));
    }
  }

  /** Returns the one tuple of Boolean variables that violates a sum, or null if it is not so. */
  private static int @Nullable [] onlyViolation(WeightedSum sum) {
    boolean tooLow = sum.violation(sum.least()) > 0;
    boolean tooHigh = sum.violation(sum.greatest()) > 0;
    if (tooLow == tooHigh) {
      return null;
    }
    int[] tuple = new int[sum.arity()];
    for (int p = 0; p < tuple.length; p++) {
      if (sum.domainSize(p) != 2 || sum.greatest(p) - sum.least(p) < sum.worstViolation()) {
        return null;
      }
      tuple[p] = (sum.weight(p, 0) < sum.weight(p, 1)) == tooLow ? 0 : 1;
    }
    return tuple;
  }
}
