package org.productgraph.solvers.options;

/**
 * What fills the gaps.
 *
 * @since 0.2.0
 */
public enum FillModel {
  /** A blend of the other two, weighed by how well each fills hidden readings. */
  AUTO,

  /** Smoothing over the learned graphs, which suits axes with few fibres. */
  GRAPH,

  /**
   * A Gaussian field whose covariance is diagonal in a product of one basis per axis, which suits
   * long gaps in plentiful data.
   */
  SPECTRAL
}
