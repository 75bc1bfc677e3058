package org.minibucket.internal.order;

/** A growing set of undirected edges: a bit matrix for small graphs, hash tables for large ones. */
final class EdgeSet {
  private static final int MOST_MATRIX_VERTICES = 4096;

  /** Each table grows by itself, so that no step is long enough to pass a time limit. */
  private static final int TABLE_BITS = 6;

  private final int vertices;
  private final long[] matrix;
  private final long[][] tables;
  private final int[] sizes;
  private int size;

  EdgeSet(int vertices) {
    this.vertices = vertices;
    boolean small = vertices <= MOST_MATRIX_VERTICES;
    matrix = new long[small ? vertices * vertices / Long.SIZE + 1 : 0];
    tables = new long[small ? 0 : 1 << TABLE_BITS][16];
    sizes = new int[tables.length];
  }

  int size() {
    return size;
  }

  boolean contains(int a, int b) {
    long key = key(a, b);
    if (tables.length == 0) {
      return (matrix[(int) (key >>> 6)] >>> key & 1) != 0;
    }
    long[] table = tables[tableOf(key)];
    return table[slot(table, key)] != 0;
  }

  /** Adds an edge that is not there yet. */
  void add(int a, int b) {
    long key = key(a, b);
    size++;
    if (tables.length == 0) {
      matrix[(int) (key >>> 6)] |= 1L << key;
      return;
    }
    int t = tableOf(key);
    long[] table = tables[t];
    table[slot(table, key)] = key;
    // Tables fill evenly, so their thresholds differ, or all would grow at once.
    if (++sizes[t] > (long) table.length * (tables.length + t) / (3L * tables.length)) {
      tables[t] = new long[2 * table.length];
      for (long kept : table) {
        if (kept != 0) {
          tables[t][slot(tables[t], kept)] = kept;
        }
      }
    }
  }

  /** Never 0, which marks a free slot, since the ends differ. */
  private long key(int a, int b) {
    return (long) Math.min(a, b) * vertices + Math.max(a, b);
  }

  private static long hash(long key) {
    return key * 0x9E3779B97F4A7C15L;
  }

  private static int tableOf(long key) {
    return (int) (hash(key) >>> (Long.SIZE - TABLE_BITS));
  }

  private static int slot(long[] table, long key) {
    int mask = table.length - 1;
    int slot = (int) (hash(key) >>> 33) & mask;
    while (table[slot] != 0 && table[slot] != key) {
      slot = (slot + 1) & mask;
    }
    return slot;
  }
}
