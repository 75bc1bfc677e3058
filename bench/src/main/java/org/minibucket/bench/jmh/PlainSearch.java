package org.minibucket.bench.jmh;

/**
 * The baseline for search: Figure 5 on flat arrays, with Proposition 1 taken literally, so that
 * each look-up works out its own table index. It visits the same nodes as BBMB.
 */
final class PlainSearch {
  private static final int TAKEN = Integer.MAX_VALUE;

  long nodes;
  long work;
  int upperBound = TAKEN;

  private final PlainBuckets buckets;
  private final int[] assignment;
  private final int[][] children;

  PlainSearch(PlainBuckets buckets) {
    this.buckets = buckets;
    assignment = new int[buckets.sizes.length];
    children = new int[assignment.length][];
    for (int x = 0; x < assignment.length; x++) {
      children[x] = new int[buckets.sizes[x]];
    }
  }

  PlainSearch run(long workLimit) {
    int p = 0;
    int f = buckets.lowerBound;
    while (p >= 0) {
      if (p == assignment.length) {
        upperBound = f;
        p--;
      } else if (!expand(p, f, workLimit)) {
        break;
      }
      for (; p >= 0; p--) {
        int[] values = children[p];
        int best = 0;
        for (int v = 1; v < values.length; v++) {
          best = values[v] < values[best] ? v : best;
        }
        if (values[best] < upperBound) {
          f = values[best];
          values[best] = TAKEN;
          assignment[p++] = best;
          break;
        }
      }
    }
    return this;
  }

  private boolean expand(int x, int f, long workLimit) {
    int[] values = children[x];
    long charge = (long) values.length * buckets.contents[x].length + buckets.generated[x].length;
    if (work + charge > workLimit) {
      return false;
    }
    work += charge;
    nodes++;
    int base = f;
    for (PlainTable table : buckets.generated[x]) {
      base -= table.cost(assignment);
    }
    for (int v = 0; v < values.length; v++) {
      assignment[x] = v;
      int sum = base;
      for (PlainTable table : buckets.contents[x]) {
        sum += table.cost(assignment);
      }
      values[v] = sum;
    }
    return true;
  }
}
