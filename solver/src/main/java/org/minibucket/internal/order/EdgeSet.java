package org.minibucket.internal.order;

/**
 * A growing set of undirected edges: a bit matrix for small graphs, a hash table for large ones.
 */
final class EdgeSet {
  private static final int MOST_MATRIX_VERTICES = 4096;

  private final int vertices;
  private final boolean matrix;
  private long[] words;
  private int size;

  EdgeSet(int vertices) {
    this.vertices = vertices;
    matrix = vertices <= MOST_MATRIX_VERTICES;
    words = new long[matrix ? vertices * vertices / Long.SIZE + 1 : 1024];
  }

  int size() {
    return size;
  }

  boolean contains(int a, int b) {
    long key = key(a, b);
    return matrix ? (words[(int) (key >>> 6)] >>> key & 1) != 0 : words[slot(key)] != 0;
  }

  /** Adds an edge that is not there yet. */
  void add(int a, int b) {
    long key = key(a, b);
    size++;
    if (matrix) {
      words[(int) (key >>> 6)] |= 1L << key;
      return;
    }
    words[slot(key)] = key;
    if (size > words.length / 2) {
      long[] old = words;
      words = new long[old.length * 2];
      for (long kept : old) {
        if (kept != 0) {
          words[slot(kept)] = kept;
        }
      }
    }
  }

  /** Never 0, which marks a free slot, since the ends differ. */
  private long key(int a, int b) {
    return (long) Math.min(a, b) * vertices + Math.max(a, b);
  }

  private int slot(long key) {
    int mask = words.length - 1;
    int slot = (int) ((key * 0x9E3779B97F4A7C15L) >>> 33) & mask;
    while (words[slot] != 0 && words[slot] != key) {
      slot = (slot + 1) & mask;
    }
    return slot;
  }
}
