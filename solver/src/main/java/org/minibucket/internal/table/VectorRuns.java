package org.minibucket.internal.table;

import jdk.incubator.vector.ByteVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * {@link Runs#repeat} on the Vector API, for the runs that whole vectors suit. A run is loaded once
 * and stored many times, and each store overwrites what the last wrote too much.
 */
final class VectorRuns {
  private static final VectorSpecies<Byte> BYTES = ByteVector.SPECIES_PREFERRED;
  private static final int STEP = BYTES.length();

  /** Past this many repeats, doubling beats stores that straddle cache lines. */
  private static final int MOST_REPEATS = 12;

  private VectorRuns() {}

  static void repeat(byte[] source, int from, int bytes, int run, int times, byte[] target) {
    int span = run * times;
    if (run == 1 && span > 2 * Long.BYTES) {
      ofBytes(source, from, bytes, span, target);
    } else if (run <= Long.BYTES || run > 4 * STEP || times > MOST_REPEATS) {
      Runs.repeat(source, from, bytes, run, times, target);
    } else if (run <= STEP) {
      inOneVector(source, from, bytes, run, span, target);
    } else if (run <= 2 * STEP) {
      inTwoVectors(source, from, bytes, run, span, target);
    } else {
      inFourVectors(source, from, bytes, run, span, target);
    }
  }

  private static void ofBytes(byte[] source, int from, int bytes, int span, byte[] target) {
    for (int read = from, at = 0; read < from + bytes; read++, at += span) {
      ByteVector all = ByteVector.broadcast(BYTES, source[read]);
      all.intoArray(target, at);
      // Setting up a loop costs more than a short span does.
      if (span > STEP) {
        all.intoArray(target, at + STEP);
      }
      for (int done = 2 * STEP; done < span; done += STEP) {
        all.intoArray(target, at + done);
      }
    }
  }

  private static void inOneVector(
      byte[] source, int from, int bytes, int run, int span, byte[] target) {
    for (int read = from, at = 0; read < from + bytes; read += run) {
      ByteVector first = ByteVector.fromArray(BYTES, source, read);
      for (int end = at + span; at < end; at += run) {
        first.intoArray(target, at);
      }
    }
  }

  private static void inTwoVectors(
      byte[] source, int from, int bytes, int run, int span, byte[] target) {
    for (int read = from, at = 0; read < from + bytes; read += run) {
      ByteVector first = ByteVector.fromArray(BYTES, source, read);
      ByteVector second = ByteVector.fromArray(BYTES, source, read + STEP);
      for (int end = at + span; at < end; at += run) {
        first.intoArray(target, at);
        second.intoArray(target, at + STEP);
      }
    }
  }

  /** The last two vectors end with the run, since more would pass the padding. */
  private static void inFourVectors(
      byte[] source, int from, int bytes, int run, int span, byte[] target) {
    int rest = run - 2 * STEP;
    for (int read = from, at = 0; read < from + bytes; read += run) {
      ByteVector first = ByteVector.fromArray(BYTES, source, read);
      ByteVector second = ByteVector.fromArray(BYTES, source, read + STEP);
      ByteVector third = ByteVector.fromArray(BYTES, source, read + rest);
      ByteVector fourth = ByteVector.fromArray(BYTES, source, read + rest + STEP);
      for (int end = at + span; at < end; at += run) {
        first.intoArray(target, at);
        second.intoArray(target, at + STEP);
        third.intoArray(target, at + rest);
        fourth.intoArray(target, at + rest + STEP);
      }
    }
  }
}
