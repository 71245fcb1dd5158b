package org.productgraph.graph;

/**
 * How the cells of an array, or the nodes of a product graph, are numbered.
 *
 * @since 0.1.0
 */
public enum CellOrder {
  /**
   * The first index changes fastest, as in MATLAB and the paper. In an array of P by Q cells, cell
   * (p, q) has the number p + P q.
   */
  FIRST_FASTEST,
  /**
   * The last index changes fastest, as in Java, NumPy and this library. In an array of P by Q
   * cells, cell (p, q) has the number p Q + q.
   */
  LAST_FASTEST;

  /** Returns how far the number moves for one step along each dimension. */
  public long[] strides(int... sizes) {
    long[] strides = new long[sizes.length];
    long stride = 1;
    for (int k = 0; k < sizes.length; k++) {
      int dimension = this == FIRST_FASTEST ? k : sizes.length - 1 - k;
      strides[dimension] = stride;
      stride *= sizes[dimension];
    }
    return strides;
  }
}
