package org.minibucket.internal.table;

/**
 * How the joint table of a mini-bucket is cut up. Its earliest variables are inner: their
 * assignments form one block, which is long enough for vectors and small enough for the cache. The
 * others are outer, but for the last, which is the bucket's.
 */
final class Blocking {
  private static final int BLOCK_BYTES = 4096;

  /** Kept sums have a block for each value of the bucket's variable, and should stay cached. */
  private static final int BYTES_OF_ALL_VALUES = 96 << 10;

  final int[] scope;
  final int[] sizes;
  final Lane lane;

  /** The domain size of the bucket's variable. */
  final int values;

  /** The number of inner variables. */
  final int inner;

  final int blockBytes;

  Blocking(int[] scope, int[] sizes, Lane lane) {
    this.scope = scope;
    this.sizes = sizes;
    this.lane = lane;
    values = sizes[scope[scope.length - 1]];
    int limit = Math.min(BLOCK_BYTES, BYTES_OF_ALL_VALUES / values);
    long bytes = 1L << lane.shift;
    int count = 0;
    while (count < scope.length - 1 && (count == 0 || bytes * size(count) <= limit)) {
      bytes *= size(count++);
    }
    inner = count;
    blockBytes = (int) bytes;
  }

  /** Returns whether a block for each value of the bucket's variable still fits the cache. */
  boolean mayKeepAllValues() {
    return (long) values * (blockBytes + Lane.PADDING) <= 4L * BYTES_OF_ALL_VALUES;
  }

  /** Returns the domain size at a position of the scope. */
  int size(int position) {
    return sizes[scope[position]];
  }

  /** Returns a table's byte stride at each position of the scope; 0 where it lacks the variable. */
  int[] stridesOf(Table table) {
    int[] strides = new int[scope.length];
    for (int position = 0, k = 0; k < table.scope.length; position++) {
      if (scope[position] == table.scope[k]) {
        strides[position] = table.strides[k++];
      }
    }
    return strides;
  }

  /** Returns the entries that a table with these strides has over the inner variables. */
  int innerEntries(int[] strides) {
    int entries = 1;
    for (int position = 0; position < inner; position++) {
      entries *= strides[position] == 0 ? 1 : size(position);
    }
    return entries;
  }
}
