package org.minibucket.internal.search;

import java.util.Arrays;

/** An open list for small whole f: one stack for each f and depth, so both operations take O(1). */
final class BucketQueue extends OpenList {
  static final int BYTES_A_BUCKET = 12;

  private static final long[] EMPTY = {};
  private static final int LARGEST_STACK = 1 << 30;

  private final int deepest;
  private final long[][] stacks;
  private final int[] heights;
  private final Allowance memory;

  /** No bucket before this one holds a node. */
  private int cursor;

  private int levelStart;

  BucketQueue(int slack, int deepest, Allowance memory) {
    this.deepest = deepest;
    this.memory = memory;
    stacks = new long[slack * (deepest + 1)][];
    Arrays.fill(stacks, EMPTY);
    heights = new int[stacks.length];
  }

  @Override
  boolean add(long nodeF, int nodeDepth, long content) {
    int bucket = (int) nodeF * (deepest + 1) + deepest - nodeDepth;
    int height = heights[bucket];
    if (height == stacks[bucket].length && !grow(bucket)) {
      return false;
    }
    stacks[bucket][height] = content;
    heights[bucket] = height + 1;
    cursor = Math.min(cursor, bucket);
    return true;
  }

  private boolean grow(int bucket) {
    int length = stacks[bucket].length;
    int longer = length + length / 2 + 8;
    if (length >= LARGEST_STACK || !memory.take((long) longer * Long.BYTES)) {
      return false;
    }
    stacks[bucket] = Arrays.copyOf(stacks[bucket], longer);
    memory.giveBack((long) length * Long.BYTES);
    return true;
  }

  @Override
  boolean removeBest() {
    while (cursor < heights.length && heights[cursor] == 0) {
      if (++cursor > levelStart + deepest) {
        leaveLevel();
      }
    }
    if (cursor == heights.length) {
      return false;
    }
    node = stacks[cursor][--heights[cursor]];
    depth = deepest - (cursor - levelStart);
    return true;
  }

  /** Since f is monotone, the stacks of a finished f are never used again. */
  private void leaveLevel() {
    for (; levelStart < cursor; levelStart++) {
      memory.giveBack((long) stacks[levelStart].length * Long.BYTES);
      stacks[levelStart] = EMPTY;
    }
    f++;
  }
}
