package org.productgraph.solvers.internal.restore.spectral;

import java.util.Arrays;
import org.productgraph.internal.Vectors;
import org.productgraph.internal.kernel.Kernel;
import org.productgraph.run.Execution;

/** A basis that is stored as a matrix. */
final class DenseBasis implements AxisBasis {
  private final FibreProduct analysis;
  private final FibreProduct synthesis;
  private final FibreProduct squares;
  private final double[] lagCorrelations;

  /** Takes one orthonormal vector per row. */
  DenseBasis(double[][] vectors, Kernel kernel) {
    analysis = new FibreProduct(Vectors.transpose(vectors), kernel);
    synthesis = new FibreProduct(vectors, kernel);
    double[][] squared = Vectors.copy(vectors);
    lagCorrelations = Vectors.filled(vectors.length, 1);
    for (int k = 0; k < vectors.length; k++) {
      double[] vector = vectors[k];
      Arrays.setAll(squared[k], node -> vector[node] * vector[node]);
      for (int node = 1; node < vector.length; node++) {
        double step = vector[node] - vector[node - 1];
        lagCorrelations[k] -= step * step / 2;
      }
    }
    squares = new FibreProduct(squared, kernel);
  }

  static DenseBasis identity(int size, Kernel kernel) {
    double[][] vectors = new double[size][size];
    for (int k = 0; k < size; k++) {
      vectors[k][k] = 1;
    }
    return new DenseBasis(vectors, kernel);
  }

  /** Returns the eigenvectors of a chain, the smoothest first. */
  static DenseBasis cosines(int size, Kernel kernel) {
    double[][] vectors = new double[size][size];
    for (int k = 0; k < size; k++) {
      double norm = Math.sqrt((k == 0 ? 1.0 : 2.0) / size);
      double frequency = Math.PI * k / size;
      Arrays.setAll(vectors[k], node -> norm * Math.cos(frequency * (node + 0.5)));
    }
    return new DenseBasis(vectors, kernel);
  }

  @Override
  public void toCoefficients(double[] values, FibreRange fibres, Execution execution) {
    analysis.apply(values, fibres, execution);
  }

  @Override
  public void fromCoefficients(double[] values, FibreRange fibres, Execution execution) {
    synthesis.apply(values, fibres, execution);
  }

  @Override
  public void toDiagonal(double[] values, FibreRange fibres, Execution execution) {
    squares.apply(values, fibres, execution);
  }

  @Override
  public double[] lagCorrelations() {
    return lagCorrelations;
  }
}
