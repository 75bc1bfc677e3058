package org.minibucket.internal.search;

/**
 * The open nodes of best-first search: least f first, and of those the deepest. A node is a long;
 * its f is counted from the root's.
 */
abstract sealed class OpenList permits BucketQueue, NodeHeap {
  private static final long MOST_BUCKETS = 1 << 19;

  /** The f, depth and content of the node that was removed last. */
  long f;

  int depth;
  long node;

  /** Returns a list for nodes of f below {@code slack} and depth up to {@code deepest}. */
  static OpenList of(long slack, int deepest, Allowance memory) {
    boolean few = slack <= MOST_BUCKETS / (deepest + 1);
    return few && memory.take(slack * (deepest + 1) * BucketQueue.BYTES_A_BUCKET)
        ? new BucketQueue((int) slack, deepest, memory)
        : new NodeHeap(memory);
  }

  /** Adds a node of no less f than the last one removed. Returns false if memory is out. */
  abstract boolean add(long nodeF, int nodeDepth, long content);

  /** Returns an f that so much work cannot reach, because the nodes before it would use it up. */
  long horizon(long work, long[] workAtDepth) {
    return Long.MAX_VALUE;
  }

  /** Removes the best node into the fields. Returns false if there is none. */
  abstract boolean removeBest();
}
