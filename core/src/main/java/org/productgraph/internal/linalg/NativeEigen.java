package org.productgraph.internal.linalg;

import java.util.Arrays;
import java.util.Optional;
import org.bytedeco.openblas.global.openblas;
import org.ejml.data.DMatrixRMaj;
import org.slf4j.LoggerFactory;

/**
 * LAPACK's divide and conquer eigensolver from OpenBLAS, if that is on the class path and loads.
 */
public final class NativeEigen {
  private NativeEigen() {}

  /** Loads the library on first use. The system property {@code pgl.native=false} prevents that. */
  public static boolean isAvailable() {
    return !System.getProperty("pgl.native", "").equals("false") && Loaded.AVAILABLE;
  }

  /** Decomposes a symmetric matrix, unless LAPACK fails to. */
  static Optional<Eigenpairs> decompose(DMatrixRMaj matrix) {
    int n = matrix.numRows;
    double[] columns = matrix.data.clone();
    double[] values = new double[n];
    if (Lapack.decompose(n, columns, values) != 0) {
      return Optional.empty();
    }
    double[][] vectors = new double[n][];
    Arrays.setAll(vectors, k -> Arrays.copyOfRange(columns, k * n, (k + 1) * n));
    return Optional.of(new Eigenpairs(values, vectors, 0));
  }

  private static final class Loaded {
    static final boolean AVAILABLE = load();

    private static boolean load() {
      try {
        Lapack.useOneThread();
        return true;
      } catch (LinkageError | RuntimeException e) {
        LoggerFactory.getLogger(NativeEigen.class)
            .debug("OpenBLAS does not load, so EJML takes over: {}", e.toString());
        return false;
      }
    }
  }

  /** The only class that refers to the library. */
  private static final class Lapack {
    /** Its sums, and so the results, would otherwise depend on the number of threads. */
    static void useOneThread() {
      openblas.blas_set_num_threads(1);
    }

    static int decompose(int n, double[] matrix, double[] values) {
      return openblas.LAPACKE_dsyevd(
          openblas.LAPACK_COL_MAJOR, (byte) 'V', (byte) 'L', n, matrix, n, values);
    }
  }
}
