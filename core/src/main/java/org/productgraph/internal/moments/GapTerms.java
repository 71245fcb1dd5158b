package org.productgraph.internal.moments;

import org.productgraph.internal.Parallel;
import org.productgraph.internal.kernel.Kernel;
import org.productgraph.internal.kernel.Panels;
import org.productgraph.run.Execution;

/**
 * The packed operands that give squared differences over the fibres two nodes share. With m = 1
 * where a reading is present and x = m = 0 at a gap, the sum of m_i m_j (x_i - x_j)^2 is -2 times
 * that of x_i x_j + h_i m_j + m_i h_j, where h = -x^2 / 2.
 */
record GapTerms(Panels present, Panels halfSquares) {
  static GapTerms like(Panels values) {
    return new GapTerms(
        new Panels(values.size(), values.capacity()), new Panels(values.size(), values.capacity()));
  }

  /**
   * Fills the terms from the first columns of {@code values}, whose gaps become zero, and adds each
   * node's x^2 to {@code squares}.
   */
  void extract(Panels values, int columns, double[] squares, Execution execution) {
    Parallel.forEach(
        values.count(),
        execution,
        (worker, p) -> {
          double[] x = values.panel(p);
          double[] m = present.panel(p);
          double[] h = halfSquares.panel(p);
          for (int k = 0; k < columns * Kernel.WIDTH; k++) {
            boolean gap = Double.isNaN(x[k]);
            x[k] = gap ? 0 : x[k];
            m[k] = gap ? 0 : 1;
            h[k] = -0.5 * x[k] * x[k];
          }
          int rows = values.rows(p);
          for (int column = 0; column < columns; column++) {
            for (int r = 0; r < rows; r++) {
              squares[p * Kernel.WIDTH + r] -= 2 * h[column * Kernel.WIDTH + r];
            }
          }
        });
  }
}
