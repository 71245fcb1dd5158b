package org.productgraph.internal;

import java.util.Collections;
import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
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

  /**
   * Runs tasks 0 to count - 1, started in order, and returns or throws once none is running. An
   * interrupt of the caller is passed on to the helpers.
   */
  public static void forEach(int count, Execution execution, Task task) {
    int workers = Math.min(count, workers(execution));
    Job job = new Job(count, task);
    CountDownLatch helped = new CountDownLatch(Math.max(0, workers - 1));
    for (int w = 1; w < workers; w++) {
      int worker = w;
      HELPERS_STARTED.incrementAndGet();
      HELPERS.execute(
          () -> {
            job.work(worker);
            helped.countDown();
          });
    }
    job.work(0);
    // Helpers write into the caller's arrays, so even an interrupted caller waits for them.
    boolean interrupted = false;
    while (helped.getCount() > 0) {
      try {
        helped.await();
      } catch (InterruptedException e) {
        interrupted = true;
        job.cancel();
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
    Throwable thrown = job.failure.get();
    if (thrown != null) {
      Parallel.<RuntimeException>rethrow(thrown);
    }
  }

  /** A task on the indices from {@code first} up to, but without, {@code end}. */
  @FunctionalInterface
  public interface Run {
    void run(int worker, int first, int end);
  }

  /**
   * Shares out the indices 0 to count - 1 in runs of a length, of which the last may be shorter.
   */
  public static void forEachRun(int count, int length, Execution execution, Run run) {
    forEach(
        (count + length - 1) / length,
        execution,
        (worker, task) -> run.run(worker, task * length, Math.min(count, (task + 1) * length)));
  }

  /** The tasks of one call, and the threads that are at work on them. */
  private static final class Job {
    private final int count;
    private final Task task;
    private final AtomicInteger next = new AtomicInteger();
    private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();

    /** Its lock keeps an interrupt from reaching a helper that has moved on to another job. */
    private final Set<Thread> working = Collections.synchronizedSet(new HashSet<>());

    Job(int count, Task task) {
      this.count = count;
      this.task = task;
    }

    void work(int worker) {
      try {
        working.add(Thread.currentThread());
        for (int i = next.getAndIncrement(); i < count; i = next.getAndIncrement()) {
          Execution.checkInterrupted();
          task.run(worker, i);
        }
      } catch (Throwable e) {
        stop(e);
      } finally {
        working.remove(Thread.currentThread());
      }
    }

    /** The cause is recorded first, so that it wins over whatever an interrupted helper throws. */
    void cancel() {
      stop(new CancellationException("The computation was interrupted."));
      working.forEach(Thread::interrupt);
    }

    private void stop(Throwable cause) {
      failure.compareAndSet(null, cause);
      next.set(count);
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
}
