package org.productgraph.internal.kernel;

import java.util.Arrays;
import org.productgraph.run.Execution;

/** Matrix products of {@link Panels}. They do not depend on the number of threads. */
public record Products(Multiplier multiplier, Execution execution) {
  /** Allocates the tiles on and below the diagonal of a square matrix. */
  public static double[][] lowerTriangle(int size) {
    double[][] rows = new double[Panels.padded(size)][];
    Arrays.setAll(rows, i -> new double[Panels.padded(i + 1)]);
    return rows;
  }

  /** Returns the number of partial sums that make up each entry of a product of this depth. */
  public static int passes(Multiplier multiplier, int depth) {
    return Math.max(1, (depth + multiplier.longestSum() - 1) / multiplier.longestSum());
  }

  /** Adds the lower triangle of A B', over the first {@code depth} columns, to c. */
  public void addLower(Panels a, Panels b, int depth, double[][] c) {
    multiplier.add(a, b, depth, c, true, execution);
  }

  /** Adds A B' to c, which has whole tiles. */
  public void add(Panels a, Panels b, double[][] c) {
    multiplier.add(a, b, a.capacity(), c, false, execution);
  }

  /** Returns A B', padded to whole tiles. */
  public double[][] multiply(Panels a, Panels b) {
    double[][] c = new double[Panels.padded(a.size())][Panels.padded(b.size())];
    add(a, b, c);
    return c;
  }
}
