package org.productgraph.internal.kernel;

import java.util.Arrays;
import org.productgraph.internal.Parallel;
import org.productgraph.run.Execution;

/**
 * Matrix products of {@link Panels}, blocked for the caches. Each entry is summed by one thread in
 * one order, so the result does not depend on the number of threads.
 */
public record Products(Kernel kernel, Execution execution) {
  private static final int WIDTH = Kernel.WIDTH;

  /** Columns per pass: the panel that is reused then stays in the first-level cache. */
  public static final int DEPTH = 128;

  /** Panels per task: together they stay in the second-level cache. */
  private static final int BAND = 12;

  /** Panels across a block of the result, which then stays in cache from one pass to the next. */
  private static final int BLOCK = 3;

  /** Allocates the tiles on and below the diagonal of a square matrix. */
  public static double[][] lowerTriangle(int size) {
    double[][] rows = new double[Panels.padded(size)][];
    Arrays.setAll(rows, i -> new double[Panels.padded(i + 1)]);
    return rows;
  }

  /** Returns the number of partial sums that make up each entry of a product of this depth. */
  public static int passes(int depth) {
    return Math.max(1, (depth + DEPTH - 1) / DEPTH);
  }

  /** Adds the lower triangle of A B', over the first {@code depth} columns, to c. */
  public void addLower(Panels a, Panels b, int depth, double[][] c) {
    add(a, b, depth, c, true);
  }

  /** Returns A B', padded to whole tiles. */
  public double[][] multiply(Panels a, Panels b) {
    double[][] c = new double[Panels.padded(a.size())][Panels.padded(b.size())];
    add(a, b, a.capacity(), c, false);
    return c;
  }

  private void add(Panels a, Panels b, int depth, double[][] c, boolean lower) {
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
    int passes = passes(depth);
    int step = (depth + passes - 1) / passes;
    for (int block = 0; block < columns; block += BLOCK) {
      for (int from = 0; from < depth; from += step) {
        int to = Math.min(depth, from + step);
        for (int q = block; q < Math.min(columns, block + BLOCK); q++) {
          for (int p = lower ? Math.max(first, q) : first; p < end; p++) {
            kernel.addTile(a.panel(p), b.panel(q), from, to, c, p * WIDTH, a.rows(p), q * WIDTH);
          }
        }
      }
    }
  }
}
