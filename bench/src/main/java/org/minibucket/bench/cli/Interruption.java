package org.minibucket.bench.cli;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;

/**
 * Turns Ctrl-C and SIGTERM into a cancellation flag, and holds the JVM's exit back until the answer
 * is printed.
 */
final class Interruption implements BooleanSupplier, AutoCloseable {
  private static final long PATIENCE_SECONDS = 10;

  private final Thread hook = new Thread(this::awaitAnswer, "interruption");
  private final CountDownLatch closed = new CountDownLatch(1);
  private volatile boolean requested;
  private volatile boolean answered;

  Interruption() {
    Runtime.getRuntime().addShutdownHook(hook);
  }

  /** Returns whether the user has asked to stop. */
  @Override
  public boolean getAsBoolean() {
    return requested;
  }

  /** Records that the answer is out, so that even an interrupted command exits with 0. */
  void answered() {
    answered = true;
  }

  @Override
  public void close() {
    closed.countDown();
    try {
      Runtime.getRuntime().removeShutdownHook(hook);
    } catch (IllegalStateException shuttingDown) {
      // The hook is running, and ends the JVM.
    }
  }

  private void awaitAnswer() {
    requested = true;
    try {
      if (closed.await(PATIENCE_SECONDS, TimeUnit.SECONDS) && answered) {
        Runtime.getRuntime().halt(0);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
