package org.minibucket.internal.table;

/** A movable place in an array of entries. */
final class Cursor {
  byte[] data;
  int offset;

  Cursor(byte[] data) {
    this.data = data;
  }

  Cursor at(int newOffset) {
    offset = newOffset;
    return this;
  }

  /** Fills the start of this array from another place. */
  Cursor copy(Cursor source, int bytes) {
    System.arraycopy(source.data, source.offset, data, 0, bytes);
    return this;
  }

  /** Makes room for so many bytes. What the array held may be lost. */
  Cursor reserve(int bytes) {
    if (data.length < bytes + Lane.PADDING) {
      data = new byte[bytes + Lane.PADDING];
    }
    return at(0);
  }
}
