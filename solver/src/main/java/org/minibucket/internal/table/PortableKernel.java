package org.minibucket.internal.table;

/**
 * The kernel for any JVM: it treats a long as a vector of lanes. The JIT turns these loops into
 * real vector code, but only while every array is read from its start.
 */
final class PortableKernel extends Kernel {
  @Override
  boolean takesOffsets() {
    return false;
  }

  @Override
  void plus(Cursor out, Cursor a, Cursor b, long constants, int bytes) {
    byte[] sums = out.data;
    byte[] first = a.data;
    byte[] second = b.data;
    for (int k = 0; k < bytes; k += Long.BYTES) {
      Lane.setWord(sums, k, Lane.word(first, k) + Lane.word(second, k) + constants);
    }
  }

  @Override
  void softMinPlus(Lane lane, Cursor least, Cursor a, Cursor b, long c, int bytes) {
    byte[] minima = least.data;
    byte[] first = a.data;
    byte[] second = b.data;
    long constants = c * lane.ones;
    long signs = lane.signs;
    int signShift = lane.bits - 1;
    for (int k = 0; k < bytes; k += Long.BYTES) {
      long sum = Lane.word(first, k) + Lane.word(second, k) + constants;
      Lane.setWord(minima, k, Lane.min(Lane.word(minima, k), sum, signs, signShift));
    }
  }

  @Override
  void minPlus(Lane lane, Cursor out, Cursor least, Cursor a, Cursor b, long c, int bytes) {
    byte[] results = out.data;
    byte[] minima = least.data;
    byte[] first = a.data;
    byte[] second = b.data;
    long constants = c * lane.ones;
    long signs = lane.signs;
    int signShift = lane.bits - 1;
    for (int k = 0; k < bytes; k += Long.BYTES) {
      long old = Lane.word(minima, k);
      Lane.setWord(
          results,
          k,
          Lane.minPlus(
              old, Lane.word(first, k), Lane.word(second, k), constants, signs, signShift));
    }
  }
}
