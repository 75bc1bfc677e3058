package org.minibucket.internal;

import org.minibucket.Monitor;
import org.minibucket.Stop;

/** Counts one thread's nodes and work cheaply, and asks the monitor only now and then. */
public final class Meter {
  private static final long WORK_BETWEEN_POLLS = 8192;

  private final Monitor monitor;
  private long nodes;
  private long work;
  private long allowance = -1;
  private long sliceStart;
  private long sliceNanos = Long.MAX_VALUE;

  public Meter(Monitor monitor) {
    this.monitor = monitor;
  }

  /** Makes {@link #charge} refuse once {@code nanos} have passed; {@code Long.MAX_VALUE}: never. */
  public void startSlice(long nanos) {
    sliceStart = System.nanoTime();
    sliceNanos = nanos;
    allowance = -1;
  }

  /**
   * Counts one node of the given work. Returns false, and counts nothing, if the search must stop
   * or its slice is over; so the work limit is never passed.
   */
  public boolean charge(long amount) {
    if (work + amount > allowance && !poll(amount)) {
      return false;
    }
    nodes++;
    work += amount;
    return true;
  }

  /** Hands the counts to the monitor. Call it before reporting a bound, and before returning. */
  public void flush() {
    monitor.count(nodes, work);
    allowance -= work;
    nodes = 0;
    work = 0;
  }

  private boolean poll(long amount) {
    // The first node of a slice always runs, so that even the shortest slices make progress.
    boolean started = allowance >= 0;
    flush();
    long left = monitor.workLeft();
    if (left < amount) {
      monitor.stop(Stop.WORK);
    }
    if (monitor.shouldStop() || (started && System.nanoTime() - sliceStart >= sliceNanos)) {
      allowance = 0;
      return false;
    }
    allowance = Math.min(left, amount + WORK_BETWEEN_POLLS);
    return true;
  }
}
