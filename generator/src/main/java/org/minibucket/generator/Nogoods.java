package org.minibucket.generator;

import java.util.Arrays;
import java.util.Set;
import java.util.TreeSet;
import org.minibucket.internal.SplitMix;
import org.minibucket.model.CostFunction;
import org.minibucket.model.Costs;

/** Draws one constraint: distinct tuples of cost 1. */
final class Nogoods {
  // Dense and sparse tables are drawn differently, so a change to these changes the instances.
  private static final int SMALL_TABLE = 256;
  private static final int DENSE_TUPLES_PER_NOGOOD = 8;

  private Nogoods() {}

  /** Returns k to the power arity, or {@code Long.MAX_VALUE} if that overflows. */
  static long tupleCount(int k, int arity) {
    long count = 1;
    for (int p = 0; p < Math.min(arity, Long.SIZE); p++) {
      count = Costs.multiply(count, k);
    }
    return count;
  }

  /** Returns how many numbers the table of one constraint holds. */
  static long storedNumbers(int k, int arity, int nogoods) {
    long tuples = tupleCount(k, arity);
    return isDense(tuples, nogoods) ? tuples : (arity + 1L) * nogoods;
  }

  /** Returns a constraint with a uniform set of distinct nogoods. */
  static CostFunction draw(int[] scope, int k, int nogoods, SplitMix random) {
    int[] sizes = new int[scope.length];
    Arrays.fill(sizes, k);
    long tuples = tupleCount(k, scope.length);
    if (isDense(tuples, nogoods)) {
      return CostFunction.dense(scope, sizes, drawTable((int) tuples, nogoods, random));
    }
    long[] costs = new long[nogoods];
    Arrays.fill(costs, 1);
    return CostFunction.sparse(scope, sizes, 0, drawTuples(sizes, nogoods, random), costs);
  }

  private static boolean isDense(long tuples, int nogoods) {
    return tuples <= Math.max(SMALL_TABLE, (long) DENSE_TUPLES_PER_NOGOOD * nogoods);
  }

  /** Floyd's algorithm, with the table as its set. */
  private static long[] drawTable(int tuples, int nogoods, SplitMix random) {
    long[] costs = new long[tuples];
    for (int last = tuples - nogoods; last < tuples; last++) {
      int tuple = random.nextInt(last + 1);
      costs[costs[tuple] == 0 ? tuple : last] = 1;
    }
    return costs;
  }

  /** Redraws duplicates, which are rare in a sparse table. */
  private static int[] drawTuples(int[] sizes, int nogoods, SplitMix random) {
    Set<int[]> drawn = new TreeSet<>(Arrays::compare);
    while (drawn.size() < nogoods) {
      int[] tuple = new int[sizes.length];
      for (int p = 0; p < tuple.length; p++) {
        tuple[p] = random.nextInt(sizes[p]);
      }
      drawn.add(tuple);
    }
    return drawn.stream().flatMapToInt(Arrays::stream).toArray();
  }
}
