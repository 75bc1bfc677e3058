package org.minibucket.internal.search;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** An open list for small whole f: one stack for each f and depth, so both operations take O(1). */
final class BucketQueue extends OpenList {
  static final int BYTES_A_BUCKET = 4;

  private static final int FIRST_CHUNK = 8;
  private static final int LARGEST_CHUNK = 1024;
  private static final int BYTES_OF_A_CHUNK = 40;

  /** A piece of a stack. Stacks grow by further chunks, so nothing is ever copied. */
  private static final class Chunk {
    final long[] nodes;
    final @Nullable Chunk below;
    final long nodesBelow;
    int height;

    Chunk(int length, @Nullable Chunk below) {
      nodes = new long[length];
      this.below = below;
      nodesBelow = below == null ? 0 : below.nodesBelow + below.height;
    }
  }

  private final int depths;
  private final Chunk[] tops;
  private final Allowance memory;

  /** No bucket before this one holds a node. */
  private int cursor;

  private int levelStart;

  BucketQueue(int slack, int deepest, Allowance memory) {
    this.memory = memory;
    depths = deepest + 1;
    tops = new Chunk[slack * depths];
    Arrays.fill(tops, new Chunk(0, null));
  }

  @Override
  boolean add(long nodeF, int nodeDepth, long content) {
    int bucket = ((int) nodeF + 1) * depths - 1 - nodeDepth;
    Chunk top = tops[bucket];
    if (top.height >= top.nodes.length) {
      int length = Math.max(FIRST_CHUNK, Math.min(2 * top.height, LARGEST_CHUNK));
      if (!memory.take(bytes(length))) {
        return false;
      }
      top = new Chunk(length, top.height == 0 ? null : top);
      tops[bucket] = top;
    }
    top.nodes[top.height++] = content;
    cursor = Math.min(cursor, bucket);
    return true;
  }

  @Override
  boolean removeBest() {
    Chunk top = tops[cursor];
    while (top.height == 0) {
      if (top.below != null) {
        memory.giveBack(bytes(top.nodes.length));
        tops[cursor] = top.below;
      } else if (cursor + 1 == tops.length) {
        return false;
      } else if (++cursor == levelStart + depths) {
        levelStart = cursor;
        f++;
      }
      top = tops[cursor];
    }
    node = top.nodes[--top.height];
    depth = depths - 1 - (cursor - levelStart);
    return true;
  }

  @Override
  long horizon(long work, long[] workAtDepth) {
    long left = work;
    for (int bucket = cursor; bucket < tops.length; bucket++) {
      Chunk top = tops[bucket];
      if (top.nodesBelow + top.height > 0) {
        left -= (top.nodesBelow + top.height) * workAtDepth[depths - 1 - bucket % depths];
        if (left < 0) {
          return bucket / depths + 1L;
        }
      }
    }
    return Long.MAX_VALUE;
  }

  private static long bytes(int length) {
    return (long) length * Long.BYTES + BYTES_OF_A_CHUNK;
  }
}
