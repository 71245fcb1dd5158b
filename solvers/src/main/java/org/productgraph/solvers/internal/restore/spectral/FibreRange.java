package org.productgraph.solvers.internal.restore.spectral;

import org.productgraph.internal.Parallel;
import org.productgraph.run.Execution;

/**
 * The fibres along one dimension of a consecutive part of an array.
 *
 * @param offset the first cell of the part
 * @param count the number of fibres
 * @param size the number of cells in a fibre
 * @param stride the distance between these cells
 */
record FibreRange(int offset, int count, int size, int stride) {
  /** Below this many cells, waking another thread takes longer than the work. */
  private static final int WORTH_SHARING = 50_000;

  /** Work on the fibres from {@code first} up to {@code end}. */
  interface Part {
    void run(int first, int end);
  }

  /** Returns the first cell of a fibre. */
  int start(int fibre) {
    return offset + fibre / stride * stride * size + fibre % stride;
  }

  /** Gives each thread one part of the fibres, which starts at a multiple of {@code unit}. */
  void share(int unit, Execution execution, Part part) {
    int units = Math.floorDiv(count + unit - 1, unit);
    int parts = count * size < WORTH_SHARING ? 1 : Math.min(units, Parallel.workers(execution));
    Parallel.forEach(
        parts,
        execution,
        (worker, k) -> {
          int first = (int) ((long) units * k / parts) * unit;
          int end = (int) ((long) units * (k + 1) / parts) * unit;
          part.run(first, Math.min(count, end));
        });
  }
}
