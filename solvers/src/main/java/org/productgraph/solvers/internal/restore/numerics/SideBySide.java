package org.productgraph.solvers.internal.restore.numerics;

import org.productgraph.internal.Memory;
import org.productgraph.internal.Parallel;
import org.productgraph.run.Execution;

/** Runs as many fits at once as the threads and the memory allow. */
public final class SideBySide {
  private SideBySide() {}

  /** One of the fits, with the threads that it may use itself. */
  public interface Fit {
    void run(int index, Execution execution);
  }

  /**
   * Threads that are left over, as in the last turn, work inside the fits. Only a fit on the
   * caller's thread reports its progress.
   */
  public static void run(int count, double bytesEach, Execution execution, Fit fit) {
    int threads = Parallel.workers(execution);
    int atOnce = (int) Math.max(1, Math.min(threads, Memory.budget() / bytesEach));
    for (int done = 0; done < count; done += atOnce) {
      int first = done;
      int together = Math.min(atOnce, count - done);
      Parallel.forEach(
          together,
          execution,
          (worker, k) -> {
            Execution own = worker == 0 ? execution : Execution.defaults();
            fit.run(first + k, own.withThreads(threads / together));
          });
    }
  }
}
