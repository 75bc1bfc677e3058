package org.minibucket.internal.table;

import java.nio.ByteOrder;

/**
 * The innermost loops of sum-and-minimise. Both implementations give the same entries. Each loop
 * may read and write up to {@link Lane#PADDING} bytes too many.
 */
public abstract class Kernel {

  private static final long NANOS_OF_A_LONG_LIVED_JVM = 3_000_000_000L;
  private static final long LOADED = System.nanoTime();
  private static final boolean VECTORS =
      ModuleLayer.boot().findModule("jdk.incubator.vector").isPresent()
          && ByteOrder.nativeOrder().equals(ByteOrder.LITTLE_ENDIAN);

  Kernel() {}

  /** Returns whether this JVM was started with the Vector API. */
  public static boolean vectorsAvailable() {
    return VECTORS;
  }

  /** Returns the kernel that works on longs, several lanes at a time. */
  public static Kernel portable() {
    return new PortableKernel();
  }

  /** Returns the kernel on the Vector API, or the portable one if this JVM cannot run it. */
  public static Kernel vector() {
    return VECTORS ? VectorKernel.ifSupported() : portable();
  }

  /**
   * Returns the kernel for a pass that starts now. The Vector API takes half a second to load and
   * compile, which only a long-lived JVM repays; the property {@code minibucket.kernel} overrules
   * that.
   */
  public static Kernel forPass() {
    boolean repaid = System.nanoTime() - LOADED > NANOS_OF_A_LONG_LIVED_JVM;
    String choice = System.getProperty("minibucket.kernel", repaid ? "vector" : "portable");
    return choice.equals("vector") ? vector() : portable();
  }

  /** Returns whether operands may start anywhere in their arrays. Results never do. */
  abstract boolean takesOffsets();

  /** Adds words, in which no lane may overflow. */
  abstract void plus(Cursor out, Cursor a, Cursor b, long constants, int bytes);

  /**
   * Sets {@code out = min(least, a + b + c)} for each entry, where a sum that overflows is hard.
   */
  abstract void minPlus(Lane lane, Cursor out, Cursor least, Cursor a, Cursor b, long c, int bytes);

  /** Is {@link #minPlus} in place, where no sum overflows. */
  void softMinPlus(Lane lane, Cursor least, Cursor a, Cursor b, long c, int bytes) {
    minPlus(lane, least, least, a, b, c, bytes);
  }

  /** Writes each run of a stretch so many times over. A single run may lie in the target. */
  void repeat(Cursor source, int bytes, int run, int times, byte[] target) {
    Runs.repeat(source.data, source.offset, bytes, run, times, target);
  }
}
