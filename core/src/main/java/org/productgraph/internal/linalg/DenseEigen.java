package org.productgraph.internal.linalg;

import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;
import org.productgraph.internal.Vectors;
import org.productgraph.run.Execution;

/** The full eigendecomposition of a dense symmetric matrix. */
public final class DenseEigen {
  private static final int SMALLEST_NATIVE = 100;

  /** The n^3 that EJML gets through in the time that OpenBLAS takes to load. */
  private static final double WORTH_LOADING = 4e8;

  private DenseEigen() {}

  /** Decomposes a matrix, which is left as it is. */
  public static Eigenpairs of(DMatrixRMaj matrix) {
    return of(matrix, 1);
  }

  /**
   * Decomposes one of about {@code uses} matrices of this size, which decides whether OpenBLAS
   * pays.
   */
  public static Eigenpairs of(DMatrixRMaj matrix, double uses) {
    Execution.checkInterrupted();
    boolean pays =
        matrix.numRows >= SMALLEST_NATIVE && uses * Math.pow(matrix.numRows, 3) > WORTH_LOADING;
    return (pays && NativeEigen.isAvailable()
            ? NativeEigen.decompose(matrix)
            : Optional.<Eigenpairs>empty())
        .orElseGet(() -> byEjml(matrix));
  }

  private static Eigenpairs byEjml(DMatrixRMaj matrix) {
    int n = matrix.numRows;
    double largest = CommonOps_DDRM.elementMaxAbs(matrix);
    double unit = largest > 0 ? largest : 1;
    DMatrixRMaj scaled = matrix.copy();
    CommonOps_DDRM.divide(scaled, unit);
    EigenDecomposition_F64<DMatrixRMaj> eigen = DecompositionFactory_DDRM.eig(n, true, true);
    if (!eigen.decompose(scaled)) {
      throw new ArithmeticException("The eigendecomposition of size " + n + " failed.");
    }
    double[] found = new double[n];
    Arrays.setAll(found, k -> unit * eigen.getEigenvalue(k).real);
    int[] order = Vectors.order(found);
    double[] values = new double[n];
    double[][] vectors = new double[n][];
    for (int k = 0; k < n; k++) {
      values[k] = found[order[k]];
      vectors[k] = Objects.requireNonNull(eigen.getEigenVector(order[k])).data;
    }
    return new Eigenpairs(values, vectors, 0);
  }
}
