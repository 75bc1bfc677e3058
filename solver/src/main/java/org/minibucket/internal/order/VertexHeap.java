package org.minibucket.internal.order;

/** A binary heap of all vertices whose scores can change. Equal scores go by a fixed rank. */
final class VertexHeap {
  private final int[] heap;
  private final int[] place;
  private final long[] score;
  private final int[] rank;
  private int size;

  VertexHeap(long[] scores, int[] rank) {
    this.rank = rank;
    score = scores.clone();
    heap = new int[rank.length];
    place = new int[rank.length];
    for (int x = 0; x < rank.length; x++) {
      siftUp(x, size++);
    }
  }

  int removeLeast() {
    int least = heap[0];
    siftDown(heap[--size], 0);
    return least;
  }

  /** Changes the score of a vertex that is still in the heap. */
  void update(int x, long newScore) {
    long old = score[x];
    score[x] = newScore;
    if (newScore < old) {
      siftUp(x, place[x]);
    } else if (newScore > old) {
      siftDown(x, place[x]);
    }
  }

  private void siftUp(int x, int from) {
    int at = from;
    for (; at > 0 && precedes(x, heap[(at - 1) / 2]); at = (at - 1) / 2) {
      put(heap[(at - 1) / 2], at);
    }
    put(x, at);
  }

  private void siftDown(int x, int from) {
    int at = from;
    while (2 * at + 1 < size) {
      int child = 2 * at + 1;
      if (child + 1 < size && precedes(heap[child + 1], heap[child])) {
        child++;
      }
      if (!precedes(heap[child], x)) {
        break;
      }
      put(heap[child], at);
      at = child;
    }
    put(x, at);
  }

  private void put(int x, int at) {
    heap[at] = x;
    place[x] = at;
  }

  private boolean precedes(int a, int b) {
    return score[a] != score[b] ? score[a] < score[b] : rank[a] < rank[b];
  }
}
