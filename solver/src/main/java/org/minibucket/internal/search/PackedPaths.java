package org.minibucket.internal.search;

import java.util.Arrays;

/**
 * Partial assignments packed into one long each.
 *
 * <p>The ordering is cut into segments whose values fit in 32 bits. A node's low half holds the
 * values of its last segment, and its high half the number of its anchor: the ancestor that ends
 * the segment before. Only anchors outlive their expansion, and a path is restored in few steps.
 */
final class PackedPaths {
  static final long ROOT = 0;

  private static final int MOST_ANCHORS = 1 << 30;

  /** The assignment of the node that was restored last. */
  final int[] assignment;

  private final Allowance memory;
  private final int[] segmentOf;
  private final int[] shifts;
  private final int[] masks;
  private final int[] variableOfBit;

  /** For each segment, the bits that the assignment reflects, and the anchor they follow. */
  private final long[] current;

  private int currentSegment;
  private long[] anchors = {};
  private int anchorCount;

  PackedPaths(int[] sizes, Allowance memory) {
    this.memory = memory;
    assignment = new int[sizes.length];
    segmentOf = new int[sizes.length];
    shifts = new int[sizes.length];
    masks = new int[sizes.length];
    int segment = 0;
    int used = 0;
    for (int x = 0; x < sizes.length; x++) {
      int bits = Math.max(1, Integer.SIZE - Integer.numberOfLeadingZeros(sizes[x] - 1));
      if (used + bits > Integer.SIZE) {
        segment++;
        used = 0;
      }
      segmentOf[x] = segment;
      shifts[x] = used;
      masks[x] = (1 << bits) - 1;
      used += bits;
    }
    current = new long[segment + 1];
    variableOfBit = new int[current.length * Integer.SIZE];
    for (int x = 0; x < sizes.length; x++) {
      int first = segmentOf[x] * Integer.SIZE + shifts[x];
      Arrays.fill(variableOfBit, first, first + Integer.bitCount(masks[x]), x);
    }
  }

  /** Returns what the children of a node have in common, or -1 if memory is out. */
  long stem(long node, int depth) {
    if (depth == 0 || shifts[depth] != 0) {
      return node;
    }
    if (anchorCount == anchors.length) {
      int longer = anchorCount + anchorCount / 2 + 16;
      if (anchorCount >= MOST_ANCHORS || !memory.take((long) longer * Long.BYTES)) {
        return -1;
      }
      anchors = Arrays.copyOf(anchors, longer);
      memory.giveBack((long) anchorCount * Long.BYTES);
    }
    anchors[anchorCount] = node;
    return (long) anchorCount++ << Integer.SIZE;
  }

  long child(long stem, int x, int value) {
    return stem | (long) value << shifts[x];
  }

  /** Makes the assignment that of a node, touching only what differs. */
  void restore(long node, int depth) {
    int last = depth == 0 ? 0 : segmentOf[depth - 1];
    long packed = node;
    for (int segment = last; ; segment--) {
      long difference = packed ^ current[segment];
      current[segment] = packed;
      for (int bits = (int) difference; bits != 0; ) {
        int x = variableOfBit[segment * Integer.SIZE + Integer.numberOfTrailingZeros(bits)];
        assignment[x] = (int) packed >>> shifts[x] & masks[x];
        bits &= ~(masks[x] << shifts[x]);
      }
      if (segment == 0 || (segment <= currentSegment && difference >>> Integer.SIZE == 0)) {
        break;
      }
      packed = anchors[(int) (packed >>> Integer.SIZE)];
    }
    currentSegment = last;
  }

  int anchorCount() {
    return anchorCount;
  }
}
