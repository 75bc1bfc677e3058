package org.minibucket.internal.elimination;

import java.util.Arrays;
import java.util.List;
import org.minibucket.model.Costs;

/**
 * By how much each value of a variable raises f, summed over some of its mini-buckets, as a
 * function of the earlier variables that they mention.
 *
 * <p>For one mini-bucket that is the sum of its functions less the function it generated, which is
 * the least of those sums. Rows are computed on demand, packed into longs, and kept in a
 * direct-mapped cache. The latest variable is the lowest digit of a row's index, so the rows that
 * search keeps returning to do not evict each other.
 */
final class Residual {
  private static final int MOST_SLOTS = 1 << 16;

  private final Heuristic owner;
  private final int values;
  private final int slotWords;
  private final Factor[][] miniBuckets;
  private final int[] context;
  private final long[] weights;
  private final long rows;

  /** Each slot is a row's index plus one, and then the row. */
  long[] slots;

  private int mask;
  private int misses;

  Residual(Heuristic owner, int[] scope, List<Factor[]> parts, int[] sizes) {
    this.owner = owner;
    values = sizes[scope[scope.length - 1]];
    slotWords = 1 + owner.words(values);
    miniBuckets = parts.toArray(new Factor[0][]);
    int[] earlier = Scopes.withoutLast(scope);
    rows = Scopes.entries(earlier, sizes);
    context = rows == Long.MAX_VALUE ? new int[0] : earlier;
    weights = new long[context.length];
    long weight = 1;
    for (int k = context.length - 1; k >= 0; k--) {
      weights[k] = weight;
      weight *= sizes[context[k]];
    }
    slots = new long[slotWords];
  }

  /** Returns where in {@link #slots} the row for an assignment starts. */
  int find(int[] assignment) {
    long tag = 1;
    for (int k = 0; k < context.length; k++) {
      tag += weights[k] * assignment[context[k]];
    }
    int slot = ((int) tag & mask) * slotWords;
    return slots[slot] == tag ? slot + 1 : compute(assignment, tag);
  }

  private int compute(int[] assignment, long tag) {
    if (++misses > mask + 1) {
      grow();
    }
    long[] total = owner.total;
    long[] row = owner.row;
    Arrays.fill(total, 0, values, 0);
    for (Factor[] factors : miniBuckets) {
      Arrays.fill(row, 0, values, 0);
      for (Factor factor : factors) {
        factor.addRow(assignment, row, values);
      }
      long least = Costs.HARD;
      for (int v = 0; v < values; v++) {
        least = Math.min(least, row[v]);
      }
      for (int v = 0; v < values; v++) {
        total[v] = Costs.add(total[v], row[v] == Costs.HARD ? Costs.HARD : row[v] - least);
      }
    }
    int slot = ((int) tag & mask) * slotWords;
    // A context too large to index never gets a tag.
    slots[slot] = rows == Long.MAX_VALUE ? 0 : tag;
    owner.pack(total, values, slots, slot + 1);
    return slot + 1;
  }

  /** The cache grows with its misses, so a short search does not pay for a long one's. */
  private void grow() {
    misses = 0;
    int count = mask + 1;
    long larger = (long) count * (2L * count >= rows ? 2 : 4);
    if (count < Math.min(rows, MOST_SLOTS)
        && rows != Long.MAX_VALUE
        && owner.grant((larger - count) * slotWords * Long.BYTES)) {
      slots = new long[(int) larger * slotWords];
      mask = (int) larger - 1;
    }
  }
}
