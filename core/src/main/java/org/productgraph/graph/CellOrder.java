package org.productgraph.graph;

/** How the cells of an array, or the nodes of a product graph, are numbered. */
public enum CellOrder {
  /** (p, q) is p + P q, as in MATLAB and the paper. */
  FIRST_FASTEST,
  /** (p, q) is p Q + q, as in Java, NumPy and this library. */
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
