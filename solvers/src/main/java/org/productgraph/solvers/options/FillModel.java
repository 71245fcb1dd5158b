package org.productgraph.solvers.options;

/**
 * Some ways to fill gaps. {@link org.productgraph.solvers.SignalRestorer#withModels} takes any
 * model by its name.
 *
 * @since 0.2.0
 */
public enum FillModel {
  /**
   * A blend of the built-in models, weighted by how well each fills readings that were hidden as a
   * test.
   */
  AUTO,

  /** Smoothing over the learned graphs, which suits data with few readings per node. */
  GRAPH,

  /**
   * A Gaussian model of all the data, which suits long gaps in plentiful data. Each axis gets a set
   * of patterns, such as waves along time, and each combination of one pattern per axis gets a
   * variance of its own.
   */
  SPECTRAL
}
