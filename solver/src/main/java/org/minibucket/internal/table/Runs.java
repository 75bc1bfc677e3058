package org.minibucket.internal.table;

/** Inserts a variable into a block by repeating runs of bytes, or takes one out by folding them. */
final class Runs {
  private static final int WORD = Long.BYTES;

  /** Up to here a loop over words beats the start-up of a copy. */
  private static final int SHORT_COPY = 128;

  /** By run: the factor that fills a word with it. */
  private static final long[] SPREAD = {
    0,
    0x0101010101010101L,
    0x0001000100010001L,
    0x0001000001000001L,
    1L << 32 | 1,
    1L << 40 | 1,
    1L << 48 | 1,
    1L << 56 | 1,
    1
  };

  /** By run: the bytes of the whole runs in a word. */
  private static final int[] WHOLE = {0, 8, 8, 6, 8, 5, 6, 7, 8};

  private Runs() {}

  /**
   * Writes each run of {@code source[from, from + bytes)} so many times over. Whole words are
   * written, and each overwrites what the last wrote too much.
   */
  static void repeat(byte[] source, int from, int bytes, int run, int times, byte[] target) {
    int span = run * times;
    if (span <= WORD) {
      inOneWord(source, from, bytes, run, span, target);
    } else if (run <= WORD && span <= WHOLE[run] + WORD) {
      inTwoWords(source, from, bytes, run, span, target);
    } else if (run <= WORD) {
      inWords(source, from, bytes, run, span, target);
    } else if (run <= 4 * WORD) {
      inFourWords(source, from, bytes, run, span, target);
    } else {
      byCopying(source, from, bytes, run, span, target);
    }
  }

  private static void inOneWord(
      byte[] source, int from, int bytes, int run, int span, byte[] target) {
    long mask = -1L >>> -(Byte.SIZE * run);
    long spread = SPREAD[run];
    for (int read = from, at = 0; read < from + bytes; read += run, at += span) {
      Lane.setWord(target, at, (Lane.word(source, read) & mask) * spread);
    }
  }

  private static void inTwoWords(
      byte[] source, int from, int bytes, int run, int span, byte[] target) {
    long mask = -1L >>> -(Byte.SIZE * run);
    long spread = SPREAD[run];
    int whole = WHOLE[run];
    for (int read = from, at = 0; read < from + bytes; read += run, at += span) {
      long word = (Lane.word(source, read) & mask) * spread;
      Lane.setWord(target, at, word);
      Lane.setWord(target, at + whole, word);
    }
  }

  private static void inWords(
      byte[] source, int from, int bytes, int run, int span, byte[] target) {
    long mask = -1L >>> -(Byte.SIZE * run);
    long spread = SPREAD[run];
    int whole = WHOLE[run];
    int start = Math.min(span, SHORT_COPY);
    for (int read = from, at = 0; read < from + bytes; read += run, at += span) {
      long word = (Lane.word(source, read) & mask) * spread;
      int done = 0;
      for (; done < start; done += 4 * whole) {
        Lane.setWord(target, at + done, word);
        Lane.setWord(target, at + done + whole, word);
        Lane.setWord(target, at + done + 2 * whole, word);
        Lane.setWord(target, at + done + 3 * whole, word);
      }
      byDoubling(target, at, done, span);
    }
  }

  private static void inFourWords(
      byte[] source, int from, int bytes, int run, int span, byte[] target) {
    int start = Math.min(span, 2 * SHORT_COPY);
    for (int read = from, at = 0; read < from + bytes; read += run, at += span) {
      long first = Lane.word(source, read);
      long second = Lane.word(source, read + WORD);
      long third = Lane.word(source, read + 2 * WORD);
      long fourth = Lane.word(source, read + 3 * WORD);
      int done = 0;
      for (; done < start; done += run) {
        Lane.setWord(target, at + done, first);
        Lane.setWord(target, at + done + WORD, second);
        if (run > 2 * WORD) {
          Lane.setWord(target, at + done + 2 * WORD, third);
          Lane.setWord(target, at + done + 3 * WORD, fourth);
        }
      }
      byDoubling(target, at, done, span);
    }
  }

  private static void byCopying(
      byte[] source, int from, int bytes, int run, int span, byte[] target) {
    int start = span <= 5 * run ? span : run;
    for (int read = from, at = 0; read < from + bytes; read += run, at += span) {
      for (int done = 0; done < start; done += run) {
        System.arraycopy(source, read, target, at + done, run);
      }
      byDoubling(target, at, start, span);
    }
  }

  private static void byDoubling(byte[] target, int at, int start, int span) {
    for (int done = start; done < span; done *= 2) {
      System.arraycopy(target, at, target, at + done, Math.min(done, span - done));
    }
  }

  /** Fills so many bytes of the target, each run with the minimum of {@code times} in a row. */
  static void fold(Lane lane, byte[] source, int run, int times, byte[] target, int bytes) {
    for (int at = 0; at < bytes; at += run) {
      for (int k = 0; k < run; k += WORD) {
        int read = at * times + k;
        long least = Lane.word(source, read);
        for (int t = 1; t < times; t++) {
          least = Lane.min(least, Lane.word(source, read + t * run), lane.signs, lane.bits - 1);
        }
        Lane.setWord(target, at + k, least);
      }
    }
  }
}
