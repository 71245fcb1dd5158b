package org.productgraph.solvers.internal.graph.convex;

/** Euclidean projection onto the non-negative vectors with a given sum. */
final class Simplex {
  private Simplex() {}

  /**
   * Returns the level at which the sum of max(0, height - level) is {@code total} (Michelot 1986).
   */
  static double level(double[] heights, double total) {
    double highest = Double.NEGATIVE_INFINITY;
    for (double height : heights) {
      highest = Math.max(highest, height);
    }
    double level = highest - total;
    for (int before = Integer.MAX_VALUE; ; ) {
      double sum = 0;
      int above = 0;
      for (double height : heights) {
        if (height > level) {
          sum += height;
          above++;
        }
      }
      if (above >= before || above == 0) {
        return level;
      }
      level = (sum - total) / above;
      before = above;
    }
  }
}
