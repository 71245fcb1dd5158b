package org.productgraph.solvers.internal.restore.numerics;

import java.util.List;
import java.util.SortedMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.BiFunction;
import org.productgraph.internal.Memory;
import org.productgraph.internal.Parallel;
import org.productgraph.run.Execution;

/** Runs as many fits at once as the threads and the memory allow. */
public final class SideBySide {
  private SideBySide() {}

  /**
   * Returns the result of each fit, which gets its number and the threads that it may use itself.
   * Threads that are left over, as in the last turn, work inside the fits. Only a fit on the
   * caller's thread reports its progress.
   */
  public static <T> List<T> run(
      int count, double bytesEach, Execution execution, BiFunction<Integer, Execution, T> fit) {
    int threads = Parallel.workers(execution);
    int atOnce = (int) Math.max(1, Math.min(threads, Memory.budget() / bytesEach));
    SortedMap<Integer, T> results = new ConcurrentSkipListMap<>();
    for (int done = 0; done < count; done += atOnce) {
      int first = done;
      int together = Math.min(atOnce, count - done);
      Parallel.forEach(
          together,
          execution,
          (worker, k) -> {
            Execution own = worker == 0 ? execution : Execution.defaults();
            results.put(first + k, fit.apply(first + k, own.withThreads(threads / together)));
          });
    }
    return List.copyOf(results.values());
  }
}
