package org.minibucket.internal.table;

import jdk.incubator.vector.ByteVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.ShortVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * The kernel on the Vector API. It is loaded only when that module is present.
 *
 * <p>The JIT keeps vectors in registers only if it sees their exact class and inlines every call
 * they pass through. Hence one loop a lane, no helper that takes a vector, and a constant species.
 */
final class VectorKernel extends Kernel {
  private static final VectorSpecies<Byte> BYTES = ByteVector.SPECIES_PREFERRED;
  private static final int STEP = BYTES.length();

  private VectorKernel() {}

  static Kernel ifSupported() {
    return STEP >= 2 * Long.BYTES && STEP <= Lane.PADDING ? new VectorKernel() : portable();
  }

  @Override
  boolean takesOffsets() {
    return true;
  }

  @Override
  void repeat(Cursor source, int bytes, int run, int times, byte[] target) {
    VectorRuns.repeat(source.data, source.offset, bytes, run, times, target);
  }

  @Override
  void plus(Cursor out, Cursor a, Cursor b, long constants, int bytes) {
    for (int k = 0; k < bytes; k += STEP) {
      ByteVector.fromArray(BYTES, a.data, a.offset + k)
          .reinterpretAsLongs()
          .add(ByteVector.fromArray(BYTES, b.data, b.offset + k).reinterpretAsLongs())
          .add(constants)
          .reinterpretAsBytes()
          .intoArray(out.data, k);
    }
  }

  @Override
  void softMinPlus(Lane lane, Cursor least, Cursor a, Cursor b, long c, int bytes) {
    if (lane == Lane.BYTE) {
      softBytes(least.data, a, b, (byte) c, bytes);
    } else {
      super.softMinPlus(lane, least, a, b, c, bytes);
    }
  }

  private static void softBytes(byte[] least, Cursor a, Cursor b, byte c, int bytes) {
    for (int k = 0; k < bytes; k += STEP) {
      ByteVector.fromArray(BYTES, a.data, a.offset + k)
          .add(ByteVector.fromArray(BYTES, b.data, b.offset + k))
          .add(c)
          .min(ByteVector.fromArray(BYTES, least, k))
          .intoArray(least, k);
    }
  }

  @Override
  void minPlus(Lane lane, Cursor out, Cursor least, Cursor a, Cursor b, long c, int bytes) {
    if (lane == Lane.BYTE) {
      bytes(out, least, a, b, (byte) c, bytes);
    } else if (lane == Lane.SHORT) {
      shorts(out, least, a, b, (short) c, bytes);
    } else if (lane == Lane.INT) {
      ints(out, least, a, b, (int) c, bytes);
    } else {
      longs(out, least, a, b, c, bytes);
    }
  }

  private static void bytes(Cursor out, Cursor least, Cursor a, Cursor b, byte c, int bytes) {
    for (int k = 0; k < bytes; k += STEP) {
      ByteVector old = ByteVector.fromArray(BYTES, least.data, k);
      ByteVector first =
          ByteVector.fromArray(BYTES, a.data, a.offset + k)
              .add(ByteVector.fromArray(BYTES, b.data, b.offset + k));
      ByteVector sum = first.add(c);
      old.min(sum).blend(old, first.or(sum).lt((byte) 0)).intoArray(out.data, k);
    }
  }

  private static void shorts(Cursor out, Cursor least, Cursor a, Cursor b, short c, int bytes) {
    for (int k = 0; k < bytes; k += STEP) {
      ShortVector old = ByteVector.fromArray(BYTES, least.data, k).reinterpretAsShorts();
      ShortVector first =
          ByteVector.fromArray(BYTES, a.data, a.offset + k)
              .reinterpretAsShorts()
              .add(ByteVector.fromArray(BYTES, b.data, b.offset + k).reinterpretAsShorts());
      ShortVector sum = first.add(c);
      old.min(sum)
          .blend(old, first.or(sum).lt((short) 0))
          .reinterpretAsBytes()
          .intoArray(out.data, k);
    }
  }

  private static void ints(Cursor out, Cursor least, Cursor a, Cursor b, int c, int bytes) {
    for (int k = 0; k < bytes; k += STEP) {
      IntVector old = ByteVector.fromArray(BYTES, least.data, k).reinterpretAsInts();
      IntVector first =
          ByteVector.fromArray(BYTES, a.data, a.offset + k)
              .reinterpretAsInts()
              .add(ByteVector.fromArray(BYTES, b.data, b.offset + k).reinterpretAsInts());
      IntVector sum = first.add(c);
      old.min(sum).blend(old, first.or(sum).lt(0)).reinterpretAsBytes().intoArray(out.data, k);
    }
  }

  private static void longs(Cursor out, Cursor least, Cursor a, Cursor b, long c, int bytes) {
    for (int k = 0; k < bytes; k += STEP) {
      LongVector old = ByteVector.fromArray(BYTES, least.data, k).reinterpretAsLongs();
      LongVector first =
          ByteVector.fromArray(BYTES, a.data, a.offset + k)
              .reinterpretAsLongs()
              .add(ByteVector.fromArray(BYTES, b.data, b.offset + k).reinterpretAsLongs());
      LongVector sum = first.add(c);
      old.min(sum).blend(old, first.or(sum).lt(0)).reinterpretAsBytes().intoArray(out.data, k);
    }
  }
}
