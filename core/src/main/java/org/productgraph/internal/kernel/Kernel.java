package org.productgraph.internal.kernel;

/** The innermost step of a matrix product: one tile from two {@link Panels panels}. */
public interface Kernel {
  /** The side of a tile: a multiple of three vectors on every processor. */
  int WIDTH = 24;

  /** Returns "vector" or "plain". */
  String name();

  /**
   * Adds the sum over k in [from, to) of {@code a[k * WIDTH + r] * b[k * WIDTH + s]} to {@code
   * c[row + r][column + s]}, for r below {@code rows} and s below {@link #WIDTH}. It may go on to
   * the last row of the tile.
   */
  void addTile(
      double[] a, double[] b, int from, int to, double[][] c, int row, int rows, int column);
}
