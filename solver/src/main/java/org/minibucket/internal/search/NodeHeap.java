package org.minibucket.internal.search;

import java.util.Arrays;

/** An open list for any costs: a binary heap on flat arrays. */
final class NodeHeap extends OpenList {
  private static final int BYTES_A_NODE = 2 * Long.BYTES + Integer.BYTES;
  private static final int LARGEST = 1 << 30;

  private final Allowance memory;
  private long[] fs = {};
  private int[] depths = {};
  private long[] nodes = {};
  private int size;

  NodeHeap(Allowance memory) {
    this.memory = memory;
  }

  @Override
  boolean add(long nodeF, int nodeDepth, long content) {
    if (size == fs.length && !grow()) {
      return false;
    }
    int at = size++;
    for (; at > 0 && precedes(nodeF, nodeDepth, (at - 1) / 2); at = (at - 1) / 2) {
      move((at - 1) / 2, at);
    }
    fs[at] = nodeF;
    depths[at] = nodeDepth;
    nodes[at] = content;
    return true;
  }

  private boolean grow() {
    int longer = size + size / 5 + 16;
    if (size >= LARGEST || !memory.take((long) longer * BYTES_A_NODE)) {
      return false;
    }
    fs = Arrays.copyOf(fs, longer);
    depths = Arrays.copyOf(depths, longer);
    nodes = Arrays.copyOf(nodes, longer);
    memory.giveBack((long) size * BYTES_A_NODE);
    return true;
  }

  @Override
  boolean removeBest() {
    if (size == 0) {
      return false;
    }
    f = fs[0];
    depth = depths[0];
    node = nodes[0];
    size--;
    int at = 0;
    while (at < size / 2) {
      int child = 2 * at + 1;
      if (child + 1 < size && precedes(fs[child + 1], depths[child + 1], child)) {
        child++;
      }
      if (!precedes(fs[child], depths[child], size)) {
        break;
      }
      move(child, at);
      at = child;
    }
    move(size, at);
    return true;
  }

  private boolean precedes(long nodeF, int nodeDepth, int other) {
    return nodeF != fs[other] ? nodeF < fs[other] : nodeDepth > depths[other];
  }

  private void move(int from, int to) {
    fs[to] = fs[from];
    depths[to] = depths[from];
    nodes[to] = nodes[from];
  }
}
