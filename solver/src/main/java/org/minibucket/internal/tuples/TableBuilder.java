package org.minibucket.internal.tuples;

import java.util.Arrays;
import org.minibucket.model.CostFunction;
import org.minibucket.model.Costs;

/**
 * Collects listed tuples into a cost function whose memory is linear in their number: dense if the
 * table is small or well filled, otherwise sparse. Of duplicate tuples the last wins.
 */
public final class TableBuilder {
  private static final int ALWAYS_DENSE = 32;
  private static final int DENSE_ENTRIES_PER_NUMBER = 4;
  private static final int MAX_DENSE = 1 << 27;

  private final int[] scope;
  private final int[] sizes;
  private final long defaultCost;
  private int[] tuples;
  private long[] costs = new long[1];
  private int count;

  public TableBuilder(int[] scope, int[] sizes, long defaultCost) {
    this.scope = scope;
    this.sizes = sizes;
    this.defaultCost = defaultCost;
    tuples = new int[scope.length];
  }

  /** Returns the number of tuples over some domains, or {@code Long.MAX_VALUE} if it overflows. */
  public static long tableSize(int[] sizes) {
    long product = 1;
    for (int size : sizes) {
      product = Costs.multiply(product, size);
    }
    return product;
  }

  /** Returns a function under which two variables pay {@code cost} for the same value. */
  public static CostFunction inequality(int[] scope, int[] sizes, long cost) {
    TableBuilder table = new TableBuilder(scope, sizes, 0);
    for (int value = 0; value < Math.min(sizes[0], sizes[1]); value++) {
      table.add(new int[] {value, value}, cost);
    }
    return table.build();
  }

  /** Lists a tuple, whose values must lie in their domains. The array is copied. */
  public TableBuilder add(int[] tuple, long cost) {
    if (count == costs.length) {
      costs = Arrays.copyOf(costs, 2 * count);
      tuples = Arrays.copyOf(tuples, Math.multiplyExact(costs.length, scope.length));
    }
    System.arraycopy(tuple, 0, tuples, count * scope.length, scope.length);
    costs[count++] = cost;
    return this;
  }

  public CostFunction build() {
    int arity = scope.length;
    long size = tableSize(sizes);
    long affordable = ALWAYS_DENSE + DENSE_ENTRIES_PER_NUMBER * (arity + 1L) * count;
    if (size > Math.min(affordable, MAX_DENSE)) {
      return CostFunction.sparse(
          scope,
          sizes,
          defaultCost,
          Arrays.copyOf(tuples, count * arity),
          Arrays.copyOf(costs, count));
    }
    long[] table = new long[(int) size];
    Arrays.fill(table, defaultCost);
    for (int t = 0; t < count; t++) {
      int index = 0;
      for (int p = 0; p < arity; p++) {
        index = index * sizes[p] + tuples[t * arity + p];
      }
      table[index] = costs[t];
    }
    return CostFunction.dense(scope, sizes, table);
  }
}
