package org.minibucket.internal.elimination;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.minibucket.internal.elimination.Partitioning.MiniBucket;

/**
 * The mini-bucket evaluation function f = g + h, as the rise in f from a node to each child
 * (Proposition 1 of the paper). Rises are never negative, and along a full assignment they add up
 * to its cost less the root's bound (Theorem 3.1).
 *
 * <p>All values of a variable are scored at once, as lanes of a long. An instance holds caches and
 * the children of one node a variable, so it serves one search.
 */
public final class Heuristic {
  /** Mini-buckets share one cached row while their joint table is no larger than this. */
  private static final long MOST_JOINT_ENTRIES = 1 << 13;

  private static final long MOST_CACHE_BYTES = 64 << 20;

  final long[] total;
  final long[] row;

  private final int[] sizes;
  private final long[] work;
  private final Residual[][] residuals;
  private final long hard;
  private final long ones;
  private final long signs;
  private final int bits;
  private final int laneShift;

  /** The rises of each variable's values, from {@code start[x]}; a value once taken is hard. */
  private final long[] rises;

  private final int[] start;
  private long spareBytes;
  private long takenRise;

  /** Rises of {@code slack} or more may be read as hard. The caches stay within {@code memory}. */
  public Heuristic(AugmentedBuckets buckets, long slack, long memory) {
    Lane lane = Lane.below(slack);
    hard = lane.hard;
    ones = lane.ones;
    signs = lane.signs;
    bits = lane.bits;
    laneShift = 3 - lane.shift;
    spareBytes = Math.min(memory, MOST_CACHE_BYTES);
    sizes = buckets.plan().ordered().sizes();
    work = new long[sizes.length];
    residuals = new Residual[sizes.length][];
    start = new int[sizes.length + 1];
    int largest = 0;
    for (int x = 0; x < sizes.length; x++) {
      largest = Math.max(largest, sizes[x]);
      start[x + 1] = start[x] + words(sizes[x]);
      arrange(x, buckets);
    }
    rises = new long[start[sizes.length]];
    total = new long[largest];
    row = new long[largest];
  }

  /** Returns the part of some memory that the caches can use. */
  public static long cacheBytes(long memory) {
    return Math.min(memory / 8, MOST_CACHE_BYTES);
  }

  private void arrange(int x, AugmentedBuckets buckets) {
    List<Group<Factor[]>> groups = new ArrayList<>(2);
    for (MiniBucket part : buckets.plan().bucket(x)) {
      work[x] += (long) sizes[x] * part.inputs().length + 1;
      Factor[] factors = buckets.functionsOf(part).toArray(new Factor[0]);
      Group.firstFit(groups, factors, part.scope(), Integer.MAX_VALUE, MOST_JOINT_ENTRIES, sizes);
    }
    if (groups.isEmpty()) {
      Group.firstFit(groups, new Factor[0], new int[] {x}, 1, 1, sizes);
    }
    residuals[x] = new Residual[groups.size()];
    for (int k = 0; k < groups.size(); k++) {
      residuals[x][k] = new Residual(this, groups.get(k).scope, groups.get(k).members, sizes);
    }
  }

  /**
   * Returns the look-ups that expanding a node at a variable is charged: one for each value and
   * function of its augmented bucket, and one for each function that the bucket generated.
   */
  public long work(int x) {
    return work[x];
  }

  /** Scores the values of a variable, given the earlier ones. */
  public void expand(int x, int[] assignment) {
    Residual[] terms = residuals[x];
    int from = start[x];
    int words = start[x + 1] - from;
    int at = terms[0].find(assignment);
    long[] slots = terms[0].slots;
    rises[from] = slots[at];
    for (int w = 1; w < words; w++) {
      rises[from + w] = slots[at + w];
    }
    for (int k = 1; k < terms.length; k++) {
      at = terms[k].find(assignment);
      slots = terms[k].slots;
      rises[from] = add(rises[from], slots[at]);
      for (int w = 1; w < words; w++) {
        rises[from + w] = add(rises[from + w], slots[at + w]);
      }
    }
  }

  private long add(long a, long b) {
    long sum = a + b;
    long overflow = sum & signs;
    return (sum | overflow - (overflow >>> (bits - 1))) & ~signs;
  }

  /**
   * Removes and returns the value of least rise from the last expansion of a variable, the lowest
   * of equals; or -1 if no rise is below {@code limit}. {@link #takenRise} then tells its rise.
   */
  public int takeBest(int x, long limit) {
    if (limit <= 0) {
      return -1;
    }
    int from = start[x];
    long least = Math.min(limit, hard);
    long limits = least * ones;
    int best = -1;
    int w = from;
    do {
      long word = rises[w];
      for (long below = ~((word | signs) - limits) & signs; below != 0; below &= below - 1) {
        int low = Long.numberOfTrailingZeros(below) + 1 - bits;
        long rise = word >>> low & hard;
        best = rise < least ? (w - from) * Long.SIZE + low : best;
        least = Math.min(least, rise);
      }
    } while (++w < start[x + 1]);
    if (best < 0) {
      return -1;
    }
    rises[from + (best >>> 6)] |= hard << best;
    takenRise = least;
    return best >>> (6 - laneShift);
  }

  /** Returns the rise of the value that was taken last. */
  public long takenRise() {
    return takenRise;
  }

  /** Returns the rise of a value in the last expansion of a variable, or at least the slack. */
  public long rise(int x, int value) {
    return rises[start[x] + (value >> laneShift)] >>> (value * bits) & hard;
  }

  /** Returns at most the least rise among the values of a variable that are not taken yet. */
  public long leastRise(int x) {
    long least = hard;
    for (int w = start[x]; w < start[x + 1]; w++) {
      for (int low = 0; low < Long.SIZE; low += bits) {
        least = Math.min(least, rises[w] >>> low & hard);
      }
    }
    return least;
  }

  int words(int values) {
    return ((values - 1) >> laneShift) + 1;
  }

  /** Lanes past the last value are hard, so they are never taken. */
  void pack(long[] costs, int values, long[] target, int at) {
    Arrays.fill(target, at, at + words(values), ~signs);
    for (int v = 0; v < values; v++) {
      target[at + (v >> laneShift)] ^= (hard ^ Math.min(costs[v], hard)) << (v * bits);
    }
  }

  boolean grant(long bytes) {
    boolean granted = bytes <= spareBytes;
    spareBytes -= granted ? bytes : 0;
    return granted;
  }
}
