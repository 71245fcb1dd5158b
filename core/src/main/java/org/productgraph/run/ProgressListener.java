package org.productgraph.run;

/**
 * Receives reports on the progress of long work. Calls come from the thread that started the work.
 *
 * @since 0.1.0
 */
@FunctionalInterface
public interface ProgressListener {
  /**
   * Reports that {@code done} steps of a task are finished.
   *
   * @param task what is being done, in a few words
   * @param done the steps finished so far
   * @param total the steps in all, or 0 when that is not known in advance
   */
  void advanced(String task, long done, long total);
}
