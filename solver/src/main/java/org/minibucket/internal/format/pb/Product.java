package org.minibucket.internal.format.pb;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.minibucket.internal.format.draft.Expansion;
import org.minibucket.internal.format.draft.Terms;
import org.minibucket.internal.tuples.TableBuilder;
import org.minibucket.model.CostFunction;
import org.minibucket.model.Costs;

/**
 * A product of literals, with its coefficient.
 *
 * @param literals each is twice a variable's number, plus the value that makes it true
 */
@SuppressWarnings("ArrayRecordComponent") // Products are many, and never compared.
record Product(BigDecimal coefficient, int[] literals) {
  /**
   * Returns the product on other numbers of the variables, with each literal once; null if it is
   * always 0.
   */
  @Nullable Product renumbered(int[] numbers) {
    int[] distinct =
        Arrays.stream(literals)
            .map(literal -> 2 * numbers[literal / 2] + literal % 2)
            .sorted()
            .distinct()
            .toArray();
    for (int k = 1; k < distinct.length; k++) {
      if (distinct[k] / 2 == distinct[k - 1] / 2) {
        return null;
      }
    }
    return new Product(coefficient, distinct);
  }

  /** Returns the table that is 1 where the product is. */
  CostFunction toTable() {
    int[] sizes = new int[literals.length];
    Arrays.fill(sizes, 2);
    return new TableBuilder(scope(), sizes, 0).add(values(), 1).build();
  }

  /** Adds the product to a sum, as a new variable if it has several literals. */
  void addTo(Terms sum, Expansion out) {
    int[] scope = scope();
    int[] values = values();
    long weight = coefficient.longValueExact();
    if (scope.length == 1) {
      sum.add(scope[0], values[0], weight);
      return;
    }
    int all =
        out.newVariable(
            2,
            given ->
                IntStream.range(0, scope.length).allMatch(p -> given[scope[p]] == values[p])
                    ? 1
                    : 0);
    for (int p = 0; p < scope.length; p++) {
      out.addTuple(new int[] {scope[p], all}, new int[] {1 - values[p], 1}, Costs.HARD);
    }
    int[] withAll = Arrays.copyOf(scope, scope.length + 1);
    withAll[scope.length] = all;
    out.addTuple(withAll, Arrays.copyOf(values, withAll.length), Costs.HARD);
    sum.add(all, 1, weight);
  }

  private int[] scope() {
    return Arrays.stream(literals).map(literal -> literal / 2).toArray();
  }

  private int[] values() {
    return Arrays.stream(literals).map(literal -> literal % 2).toArray();
  }
}
