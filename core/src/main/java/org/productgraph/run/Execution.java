package org.productgraph.run;

import java.util.concurrent.CancellationException;

/**
 * The thread limit and progress listener of a computation. Neither changes its result.
 *
 * <p>Interrupting the calling thread stops any computation of this library with a {@link
 * CancellationException}, and leaves the thread's interrupt flag set.
 *
 * @since 0.1.0
 */
public final class Execution {
  private final int threads;
  private final ProgressListener listener;

  private Execution(int threads, ProgressListener listener) {
    this.threads = threads;
    this.listener = listener;
  }

  /** Returns an execution on all processors that reports to nobody. */
  public static Execution defaults() {
    return new Execution(Runtime.getRuntime().availableProcessors(), (task, done, total) -> {});
  }

  /**
   * Returns a copy that uses at most this many threads, the caller's included.
   *
   * @throws InvalidInputException if the number is below 1
   */
  public Execution withThreads(int threads) {
    if (threads < 1) {
      throw new InvalidInputException(
          "The number of threads must be at least 1, not " + threads + ".");
    }
    return new Execution(threads, listener);
  }

  /** Returns a copy that reports to this listener. */
  public Execution withListener(ProgressListener listener) {
    return new Execution(threads, listener);
  }

  /** Returns the thread limit. */
  public int threads() {
    return threads;
  }

  /**
   * Checks for interruption, then reports progress as {@link ProgressListener#advanced} defines it.
   *
   * @throws CancellationException if the thread is interrupted
   */
  public void report(String task, long done, long total) {
    checkInterrupted();
    listener.advanced(task, done, total);
  }

  /**
   * Throws a {@link CancellationException} if the current thread has been interrupted.
   *
   * @throws CancellationException if the thread is interrupted
   */
  public static void checkInterrupted() {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException("The computation was interrupted.");
    }
  }
}
