package org.productgraph.internal.search;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.productgraph.internal.Parallel;
import org.productgraph.internal.kernel.FloatKernel;
import org.productgraph.run.Execution;

/**
 * Orders nodes so that every run of 2^k that starts at a multiple of 2^k holds similar ones. Each
 * such run is sorted along its widest coordinate, and then so are its halves, as in a k-d tree.
 */
final class NodeOrder {
  /** Nodes per task: their leading coordinates fit the second-level cache. */
  private static final int TASK = 4096;

  /** A later coordinate is hardly ever the widest. */
  private static final int LEADING = 16;

  /** The width of a coordinate is judged on about this many nodes. */
  private static final int SAMPLED = 256;

  private NodeOrder() {}

  static int[] of(float[][] coordinates, Execution execution) {
    int size = coordinates.length;
    int[] order = IntStream.range(0, size).toArray();
    for (int run = 2 * Integer.highestOneBit(size); run > TASK; run /= 2) {
      Parallel.forEachRun(
          size, run, execution, (worker, from, to) -> sort(coordinates, order, from, to));
    }
    Parallel.forEachRun(
        size,
        TASK,
        execution,
        (worker, first, end) -> {
          for (int run = TASK; run > FloatKernel.ROWS; run /= 2) {
            for (int from = first; from < end; from += run) {
              sort(coordinates, order, from, Math.min(end, from + run));
            }
          }
        });
    return order;
  }

  private static void sort(float[][] coordinates, int[] order, int from, int to) {
    int widest = widest(coordinates, order, from, to);
    long[] keys = new long[to - from];
    for (int k = from; k < to; k++) {
      keys[k - from] = (long) ordered(coordinates[order[k]][widest]) << Integer.SIZE | order[k];
    }
    Arrays.sort(keys);
    for (int k = from; k < to; k++) {
      order[k] = (int) keys[k - from];
    }
  }

  /** Returns an integer that sorts as the number does. */
  private static int ordered(float value) {
    int bits = Float.floatToRawIntBits(value);
    return bits < 0 ? bits ^ Integer.MAX_VALUE : bits;
  }

  private static int widest(float[][] coordinates, int[] order, int from, int to) {
    float[] origin = coordinates[order[from]];
    int leading = Math.min(LEADING, origin.length);
    double[] sums = new double[leading];
    double[] squares = new double[leading];
    int count = 0;
    for (int k = from; k < to; k += 1 + (to - from) / SAMPLED) {
      float[] node = coordinates[order[k]];
      for (int c = 0; c < leading; c++) {
        double offset = node[c] - origin[c];
        sums[c] += offset;
        squares[c] += offset * offset;
      }
      count++;
    }
    int widest = 0;
    for (int c = 0; c < leading; c++) {
      squares[c] -= sums[c] * sums[c] / count;
      widest = squares[c] > squares[widest] ? c : widest;
    }
    return widest;
  }
}
