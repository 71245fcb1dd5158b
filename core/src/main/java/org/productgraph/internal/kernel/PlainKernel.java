package org.productgraph.internal.kernel;

/** The kernel in plain Java: sums of 4 by 3 entries held in registers. */
final class PlainKernel extends Kernel {
  private static final int ROWS = 4;

  @Override
  public String name() {
    return "plain";
  }

  @Override
  public void addTile(
      double[] a, double[] b, int from, int to, double[][] c, int row, int rows, int column) {
    for (int r = 0; r < rows; r += ROWS) {
      for (int s = 0; s < WIDTH; s += 3) {
        addBlock(a, r, b, s, from * WIDTH, to * WIDTH, c, row + r, column + s);
      }
    }
  }

  private static void addBlock(
      double[] a, int r, double[] b, int s, int from, int to, double[][] c, int row, int column) {
    double c00 = 0, c01 = 0, c02 = 0, c10 = 0, c11 = 0, c12 = 0;
    double c20 = 0, c21 = 0, c22 = 0, c30 = 0, c31 = 0, c32 = 0;
    for (int k = from; k < to; k += WIDTH) {
      double b0 = b[k + s];
      double b1 = b[k + s + 1];
      double b2 = b[k + s + 2];
      double x = a[k + r];
      c00 += x * b0;
      c01 += x * b1;
      c02 += x * b2;
      x = a[k + r + 1];
      c10 += x * b0;
      c11 += x * b1;
      c12 += x * b2;
      x = a[k + r + 2];
      c20 += x * b0;
      c21 += x * b1;
      c22 += x * b2;
      x = a[k + r + 3];
      c30 += x * b0;
      c31 += x * b1;
      c32 += x * b2;
    }
    add(c[row], column, c00, c01, c02);
    add(c[row + 1], column, c10, c11, c12);
    add(c[row + 2], column, c20, c21, c22);
    add(c[row + 3], column, c30, c31, c32);
  }

  private static void add(double[] row, int column, double first, double second, double third) {
    row[column] += first;
    row[column + 1] += second;
    row[column + 2] += third;
  }
}
