package org.minibucket.internal.table;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import org.minibucket.model.Costs;

/**
 * The width of a table entry. Entries of every width live in byte arrays, so that only the
 * innermost loops differ by lane.
 *
 * <p>The sign bit of an entry is always clear, which lets sums of two be checked for overflow
 * afterwards, and lets a long hold several lanes. The largest entry stands for a hard cost.
 */
public enum Lane {
  BYTE(0),
  SHORT(1),
  INT(2),
  LONG(3);

  /** Spare bytes behind each array: loops work in whole vectors, and so run past the end. */
  static final int PADDING = 64;

  private static final VarHandle WORDS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

  public final int shift;
  public final int bits;
  public final long hard;
  public final long ones;
  public final long signs;

  Lane(int shift) {
    this.shift = shift;
    bits = Byte.SIZE << shift;
    hard = (1L << (bits - 1)) - 1;
    ones = Long.divideUnsigned(-1L, 2 * hard + 1);
    signs = ones << (bits - 1);
  }

  /** Returns the narrowest lane in which every cost below {@code bound} is finite. */
  public static Lane below(long bound) {
    if (bound <= SHORT.hard) {
      return bound <= BYTE.hard ? BYTE : SHORT;
    }
    return bound <= INT.hard ? INT : LONG;
  }

  static long word(byte[] data, int offset) {
    return (long) WORDS.get(data, offset);
  }

  static void setWord(byte[] data, int offset, long word) {
    WORDS.set(data, offset, word);
  }

  Lane twiceAsWide() {
    return this == BYTE ? SHORT : this == SHORT ? INT : LONG;
  }

  Lane orWider(Lane other) {
    return other.shift > shift ? other : this;
  }

  /** Returns the cost at a byte offset. */
  long get(byte[] data, int offset) {
    long entry = word(data, offset) & hard;
    return entry == hard ? Costs.HARD : entry;
  }

  /** Stores a cost at a byte offset, and clears the entries that share a word behind it. */
  void append(byte[] data, int offset, long cost) {
    setWord(data, offset, Math.min(cost, hard));
  }

  /** Returns the lanewise minimum of {@code least} and {@code a + b + c}. */
  static long minPlus(long least, long a, long b, long c, long signs, int signShift) {
    long first = a + b;
    long sum = (first & ~signs) + c;
    long better = ((least | signs) - (sum & ~signs)) & ~(first | sum) & signs;
    return least ^ ((least ^ sum) & (better - (better >>> signShift)));
  }

  /** Returns the lanewise minimum. */
  static long min(long a, long b, long signs, int signShift) {
    long excess = (a | signs) - b;
    long greater = excess & signs;
    return a - (excess & (greater - (greater >>> signShift)));
  }

  /** Writes a stretch again in lanes of twice the width. */
  void widen(Cursor source, int bytes, byte[] target) {
    long wideOnes = twiceAsWide().ones;
    long shorts = bits <= Short.SIZE ? Short.SIZE : 0;
    long shortMask = bits <= Short.SIZE ? 0x0000_FFFF_0000_FFFFL : -1;
    long singles = bits == Byte.SIZE ? Byte.SIZE : 0;
    long byteMask = bits == Byte.SIZE ? 0x00FF_00FF_00FF_00FFL : -1;
    for (int at = 0; at < bytes; at += Integer.BYTES) {
      long word = word(source.data, source.offset + at) & 0xFFFF_FFFFL;
      word = (word | word << shorts) & shortMask;
      word = (word | word << singles) & byteMask;
      long isHard = (word + wideOnes) & (wideOnes << (bits - 1));
      setWord(target, 2 * at, word | ((isHard << bits) - isHard));
    }
  }

  /** Subtracts from each finite entry of a stretch, in whole words. None may be smaller. */
  void subtract(byte[] data, int bytes, long amount) {
    long amounts = amount * ones;
    for (int at = 0; at < bytes; at += Long.BYTES) {
      long word = word(data, at);
      long isHard = (word + ones) & signs;
      setWord(data, at, (word - amounts | isHard - (isHard >>> (bits - 1))) & ~signs);
    }
  }
}
