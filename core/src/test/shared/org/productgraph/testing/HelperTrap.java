package org.productgraph.testing;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import org.productgraph.internal.Parallel;

/**
 * Stands for a long step of work. The first helper that runs it interrupts the thread that made the
 * trap, and every helper then stays in it until it is interrupted in its turn.
 */
final class HelperTrap implements Runnable {
  /** Only a failing test waits this long. */
  private static final long PATIENCE_SECONDS = 10;

  private final Thread caller = Thread.currentThread();
  private final long helpersBefore = Parallel.helpersStarted();
  private final AtomicBoolean sprung = new AtomicBoolean();
  private volatile boolean abandoned;

  @Override
  public void run() {
    if (Thread.currentThread() == caller) {
      if (Parallel.helpersStarted() > helpersBefore) {
        // The caller would otherwise take all tasks before a helper has woken.
        awaitInterrupt();
      }
      return;
    }
    if (!sprung.getAndSet(true)) {
      caller.interrupt();
    }
    if (!awaitInterrupt()) {
      abandoned = true;
    }
  }

  private static boolean awaitInterrupt() {
    try {
      return new CountDownLatch(1).await(PATIENCE_SECONDS, TimeUnit.SECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return true;
    }
  }

  /** Returns whether a helper came, and all that came were interrupted. */
  boolean hasReleasedItsHelpers() {
    return sprung.get() && !abandoned;
  }
}
