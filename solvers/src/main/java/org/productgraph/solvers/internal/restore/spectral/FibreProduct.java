package org.productgraph.solvers.internal.restore.spectral;

import org.productgraph.internal.kernel.Kernel;
import org.productgraph.internal.kernel.Panels;
import org.productgraph.run.Execution;

/** A square matrix that multiplies fibres in place, a kernel's width of them at a time. */
final class FibreProduct {
  private static final int WIDTH = Kernel.WIDTH;

  /** On so short a row, a copy of these takes half the time of {@code Arrays.fill}. */
  private static final double[] ZEROS = new double[WIDTH];

  private final Panels matrix;
  private final Kernel kernel;

  FibreProduct(double[][] columns, Kernel kernel) {
    matrix = Panels.ofColumns(columns);
    this.kernel = kernel;
  }

  void apply(double[] values, FibreRange fibres, Execution execution) {
    fibres.share(WIDTH, execution, (first, end) -> apply(values, fibres, first, end));
  }

  private void apply(double[] values, FibreRange fibres, int first, int end) {
    int size = fibres.size();
    double[] panel = new double[size * WIDTH];
    double[][] product = new double[Panels.padded(size)][WIDTH];
    for (int fibre = first; fibre < end; fibre += WIDTH) {
      int count = Math.min(WIDTH, end - fibre);
      gather(values, fibres, fibre, count, panel);
      for (int k = 0; k < size; k++) {
        System.arraycopy(ZEROS, 0, product[k], 0, WIDTH);
      }
      for (int p = 0; p < matrix.count(); p++) {
        kernel.addTile(matrix.panel(p), panel, 0, size, product, p * WIDTH, matrix.rows(p), 0);
      }
      scatter(product, fibres, fibre, count, values);
    }
  }

  private static boolean lieSideBySide(FibreRange fibres, int first, int count) {
    return fibres.start(first + count - 1) == fibres.start(first) + count - 1;
  }

  private static void gather(
      double[] values, FibreRange fibres, int first, int count, double[] panel) {
    int size = fibres.size();
    int stride = fibres.stride();
    if (lieSideBySide(fibres, first, count)) {
      int start = fibres.start(first);
      for (int k = 0; k < size; k++) {
        System.arraycopy(values, start + k * stride, panel, k * WIDTH, count);
      }
      return;
    }
    for (int lane = 0; lane < count; lane++) {
      int cell = fibres.start(first + lane);
      for (int k = 0; k < size; k++, cell += stride) {
        panel[k * WIDTH + lane] = values[cell];
      }
    }
  }

  private static void scatter(
      double[][] product, FibreRange fibres, int first, int count, double[] values) {
    int size = fibres.size();
    int stride = fibres.stride();
    if (lieSideBySide(fibres, first, count)) {
      int start = fibres.start(first);
      for (int k = 0; k < size; k++) {
        System.arraycopy(product[k], 0, values, start + k * stride, count);
      }
      return;
    }
    for (int lane = 0; lane < count; lane++) {
      int cell = fibres.start(first + lane);
      for (int k = 0; k < size; k++, cell += stride) {
        values[cell] = product[k][lane];
      }
    }
  }
}
