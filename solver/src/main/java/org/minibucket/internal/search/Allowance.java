package org.minibucket.internal.search;

/** The bytes that a search may still allocate. */
final class Allowance {
  private final long granted;
  private long used;
  private long peak;

  Allowance(long bytes) {
    granted = bytes;
  }

  boolean take(long bytes) {
    if (bytes > granted - used) {
      return false;
    }
    used += bytes;
    peak = Math.max(peak, used);
    return true;
  }

  void giveBack(long bytes) {
    used -= bytes;
  }

  long peak() {
    return peak;
  }
}
