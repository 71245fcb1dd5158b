package org.productgraph.internal.kernel;

/** Products in single precision, at twice the speed of a {@link Kernel}, for ruling pairs out. */
public interface FloatKernel {
  /** The side of a tile: a multiple of three vectors on every processor. */
  int WIDTH = 2 * Kernel.WIDTH;

  /**
   * The terms of each node of a tile's side, from which each pair's floors are added up.
   *
   * @param own a node's term in the floor that it sets
   * @param asPartner its term in the floor that the other node sets
   */
  @SuppressWarnings("ArrayRecordComponent")
  record Floors(float[] own, float[] asPartner) {}

  /**
   * Sets {@code tile[r * WIDTH + s]} to the sum over k below {@code depth} of {@code a[k * WIDTH +
   * r] * b[k * WIDTH + s]}, with one rounding per term.
   */
  void multiply(float[] a, float[] b, int depth, float[] tile);

  /** Writes the positions in a tile whose products reach a floor, and returns their number. */
  int reaching(float[] tile, Floors rows, Floors columns, int[] positions);
}
