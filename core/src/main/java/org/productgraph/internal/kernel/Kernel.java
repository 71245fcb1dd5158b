package org.productgraph.internal.kernel;

import org.productgraph.internal.Parallel;
import org.productgraph.run.Execution;

/** Products in Java, one tile at a time from two {@link Panels panels}, blocked for the caches. */
public abstract class Kernel implements Multiplier {
  /** The side of a tile: a multiple of three vectors on every processor. */
  public static final int WIDTH = 24;

  /** Columns per pass: the panel that is reused then stays in the first-level cache. */
  public static final int DEPTH = 128;

  /** Panels per task: together they stay in the second-level cache. */
  private static final int BAND = 12;

  /** Panels across a block of the result, which then stays in cache from one pass to the next. */
  private static final int BLOCK = 3;

  /**
   * Adds the sum over k in [from, to) of {@code a[k * WIDTH + r] * b[k * WIDTH + s]} to {@code
   * c[row + r][column + s]}, for r below {@code rows} and s below {@link #WIDTH}. It may go on to
   * the last row of the tile.
   */
  public abstract void addTile(
      double[] a, double[] b, int from, int to, double[][] c, int row, int rows, int column);

  @Override
  public int longestSum() {
    return DEPTH;
  }

  @Override
  public void add(Panels a, Panels b, int depth, double[][] c, boolean lower, Execution execution) {
    int band = Math.max(1, Math.min(BAND, a.count() / (3 * Parallel.workers(execution))));
    int bands = (a.count() + band - 1) / band;
    // The longest rows of a triangle go first, so that the threads finish together.
    Parallel.forEach(
        bands,
        execution,
        (worker, task) -> {
          int end = a.count() - task * band;
          addBlock(a, Math.max(0, end - band), end, b, lower ? end : b.count(), depth, c, lower);
        });
  }

  private void addBlock(
      Panels a, int first, int end, Panels b, int columns, int depth, double[][] c, boolean lower) {
    int passes = Products.passes(this, depth);
    int step = (depth + passes - 1) / passes;
    for (int block = 0; block < columns; block += BLOCK) {
      for (int from = 0; from < depth; from += step) {
        int to = Math.min(depth, from + step);
        for (int q = block; q < Math.min(columns, block + BLOCK); q++) {
          for (int p = lower ? Math.max(first, q) : first; p < end; p++) {
            addTile(a.panel(p), b.panel(q), from, to, c, p * WIDTH, a.rows(p), q * WIDTH);
          }
        }
      }
    }
  }
}
