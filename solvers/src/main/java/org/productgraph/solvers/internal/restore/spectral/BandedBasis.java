package org.productgraph.solvers.internal.restore.spectral;

import java.util.Arrays;
import java.util.List;
import org.productgraph.internal.Shape;
import org.productgraph.run.Execution;

/**
 * An orthonormal basis of a whole array, made of one basis per dimension.
 *
 * <p>The coefficients of the first dimension are cut into bands, and the other dimensions may have
 * another basis in each: stations that share their slow changes need not share their fast ones.
 */
final class BandedBasis {
  final Shape shape;

  /** The first coefficient of each band, and then the size of the first dimension. */
  private final int[] edges;

  /** By dimension and band. The first dimension has a single basis. */
  private final AxisBasis[][] bases;

  private final Execution execution;

  /** Starts with the same basis of a dimension in every band. */
  BandedBasis(Shape shape, int[] edges, List<AxisBasis> start, Execution execution) {
    this.shape = shape;
    this.edges = edges;
    this.execution = execution;
    bases = new AxisBasis[shape.axes()][];
    for (int dimension = 0; dimension < bases.length; dimension++) {
      bases[dimension] = new AxisBasis[dimension == 0 ? 1 : edges.length - 1];
      Arrays.fill(bases[dimension], start.get(dimension));
    }
  }

  int bands(int dimension) {
    return bases[dimension].length;
  }

  FibreRange fibres(int dimension, int band) {
    int from = dimension == 0 ? 0 : edges[band] * shape.stride(0);
    int to = dimension == 0 ? shape.cells() : edges[band + 1] * shape.stride(0);
    int size = shape.size(dimension);
    return new FibreRange(from, (to - from) / size, size, shape.stride(dimension));
  }

  void set(int dimension, int band, AxisBasis basis) {
    bases[dimension][band] = basis;
  }

  void toCoefficients(double[] values) {
    for (int dimension = 0; dimension < bases.length; dimension++) {
      toCoefficients(values, dimension);
    }
  }

  void fromCoefficients(double[] values) {
    for (int dimension = bases.length - 1; dimension >= 0; dimension--) {
      fromCoefficients(values, dimension);
    }
  }

  void toCoefficients(double[] values, int dimension) {
    for (int band = 0; band < bands(dimension); band++) {
      bases[dimension][band].toCoefficients(values, fibres(dimension, band), execution);
    }
  }

  void fromCoefficients(double[] values, int dimension) {
    for (int band = 0; band < bands(dimension); band++) {
      bases[dimension][band].fromCoefficients(values, fibres(dimension, band), execution);
    }
  }

  /**
   * Replaces the eigenvalues of a matrix by those of its diagonal blocks, one for each fibre of the
   * first dimension.
   */
  void toFibreSpectra(double[] values) {
    for (int dimension = 1; dimension < bases.length; dimension++) {
      for (int band = 0; band < bands(dimension); band++) {
        bases[dimension][band].toDiagonal(values, fibres(dimension, band), execution);
      }
    }
  }

  /** Returns {@link AxisBasis#lagCorrelations} of the first dimension. */
  double[] lagCorrelations() {
    return bases[0][0].lagCorrelations();
  }
}
