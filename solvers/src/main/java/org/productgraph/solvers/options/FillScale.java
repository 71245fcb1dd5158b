package org.productgraph.solvers.options;

/**
 * The scale on which gaps are filled. The results are always in the units of the data.
 *
 * @since 0.2.0
 */
public enum FillScale {
  /** Whichever of the others fills hidden readings best; plain if any reading is negative. */
  AUTO,

  /** The values as they are. */
  PLAIN,

  /** Square roots, which suit counts. */
  ROOT,

  /**
   * Logarithms, which suit values that change by percentages. The lowest percentile of the positive
   * readings is added first, so zeros are allowed.
   */
  LOG
}
