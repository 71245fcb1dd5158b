package org.productgraph.solvers.internal.restore.spectral;

import org.productgraph.run.Execution;

/** An orthonormal basis for the fibres along one dimension. All its maps work in place. */
interface AxisBasis {
  void toCoefficients(double[] values, FibreRange fibres, Execution execution);

  void fromCoefficients(double[] values, FibreRange fibres, Execution execution);

  /**
   * Replaces the eigenvalues of a matrix with these eigenvectors by its diagonal, or by a close
   * approximation of it.
   */
  void toDiagonal(double[] values, FibreRange fibres, Execution execution);

  /** Returns, for each vector, 1 less half the sum of its squared steps from node to node. */
  double[] lagCorrelations();
}
