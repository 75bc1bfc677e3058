package org.minibucket.internal.auto;

import org.minibucket.internal.Resumable;

/** A member of the portfolio, with the time that it has had. */
final class Method {
  private final Resumable search;
  private double weightedNanos;
  private long nanos;
  private boolean active = true;

  Method(Resumable search) {
    this.search = search;
  }

  /** Runs one slice. The larger the share, the sooner the method is due again. */
  void run(long slice, double share) {
    long start = System.nanoTime();
    active = search.advance(slice);
    long taken = System.nanoTime() - start;
    nanos += taken;
    weightedNanos += taken / share;
  }

  /** Makes the method wait until the others have had so much more time. */
  void postpone(double weighted) {
    weightedNanos += weighted;
  }

  void retire() {
    active = false;
  }

  boolean isActive() {
    return active;
  }

  long nanos() {
    return nanos;
  }

  /** Returns whichever of the two is further behind its share. */
  Method orDueBefore(Method other) {
    return other.active && (!active || other.weightedNanos < weightedNanos) ? other : this;
  }
}
