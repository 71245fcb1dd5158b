package org.productgraph.internal;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;
import org.productgraph.run.Execution;

/** Runs numbered tasks on the calling thread and a few helpers. */
public final class Parallel {
  private static final ExecutorService HELPERS =
      Executors.newCachedThreadPool(
          work -> {
            Thread thread = new Thread(work, "pgl-worker");
            thread.setDaemon(true);
            return thread;
          });

  private static final AtomicLong HELPERS_STARTED = new AtomicLong();

  /**
   * Threads beyond the processors help only while others wait for a disk, and a few do for that.
   */
  private static final int MOST_WORKERS = Math.max(8, Runtime.getRuntime().availableProcessors());

  private Parallel() {}

  /** Returns the most workers that a job gets, and so the number of buffers that it needs. */
  public static int workers(Execution execution) {
    return Math.min(execution.threads(), MOST_WORKERS);
  }

  /** Returns how often work was handed to a helper, which shows whether a job was split at all. */
  public static long helpersStarted() {
    return HELPERS_STARTED.get();
  }

  /** One of the tasks. No two tasks run at once with the same {@code worker}; 0 is the caller. */
  @FunctionalInterface
  public interface Task {
    void run(int worker, int index);
  }

  /** Runs tasks 0 to count - 1, started in order, and returns or throws once none is running. */
  public static void forEach(int count, Execution execution, Task task) {
    int workers = Math.min(count, workers(execution));
    AtomicInteger next = new AtomicInteger();
    AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
    CountDownLatch finished = new CountDownLatch(workers);
    IntConsumer loop =
        worker -> {
          try {
            for (int i = next.getAndIncrement(); i < count; i = next.getAndIncrement()) {
              Execution.checkInterrupted();
              task.run(worker, i);
            }
          } catch (Throwable e) {
            failure.compareAndSet(null, e);
            next.set(count);
          } finally {
            finished.countDown();
          }
        };
    for (int w = 1; w < workers; w++) {
      int worker = w;
      HELPERS_STARTED.incrementAndGet();
      HELPERS.execute(() -> loop.accept(worker));
    }
    loop.accept(0);
    awaitKeepingInterrupt(finished);
    Throwable thrown = failure.get();
    if (thrown != null) {
      Parallel.<RuntimeException>rethrow(thrown);
    }
  }

  /**
   * Code in Kotlin or Scala can throw a checked exception without declaring it. Its caller gets
   * that same exception, whichever thread met it.
   */
  @SuppressWarnings("unchecked")
  private static <T extends Throwable> void rethrow(Throwable thrown) throws T {
    throw (T) thrown;
  }

  /** Helpers write into the caller's arrays, so even an interrupted caller waits for them. */
  private static void awaitKeepingInterrupt(CountDownLatch latch) {
    boolean interrupted = false;
    while (true) {
      try {
        latch.await();
        break;
      } catch (InterruptedException e) {
        interrupted = true;
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }
}
