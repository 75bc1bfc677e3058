package org.minibucket.internal.table;

import java.util.ArrayList;
import java.util.List;

/** One thread's scratch blocks. They last for a whole pass, so they stay in the cache. */
final class Workspace {
  private static final byte[] EMPTY = {};

  private final List<Cursor> pool = new ArrayList<>();
  private final Cursor ping = new Cursor(EMPTY);
  private final Cursor pong = new Cursor(EMPTY);
  private final Cursor zeros = new Cursor(EMPTY);
  private final Cursor hards = new Cursor(EMPTY);
  private Lane hardLane = Lane.BYTE;
  private int borrowed;

  /** Takes back every borrowed row. */
  void reset() {
    borrowed = 0;
  }

  Cursor borrow(int bytes) {
    if (borrowed == pool.size()) {
      pool.add(new Cursor(EMPTY));
    }
    return pool.get(borrowed++).reserve(bytes);
  }

  /** Returns a row for the next step of a chain of copies. */
  Cursor otherThan(Cursor source, int bytes) {
    return (source == ping ? pong : ping).reserve(bytes);
  }

  Cursor zeros(int bytes) {
    return zeros.reserve(bytes);
  }

  Cursor hards(Lane lane, int bytes) {
    if (lane != hardLane || hards.data.length < bytes + Lane.PADDING) {
      hardLane = lane;
      byte[] data = hards.reserve(bytes).data;
      for (int at = 0; at + Long.BYTES <= data.length; at += Long.BYTES) {
        Lane.setWord(data, at, ~lane.signs);
      }
    }
    return hards;
  }
}
