package org.productgraph.internal.linalg;

import java.util.Arrays;
import java.util.Optional;
import org.bytedeco.openblas.global.openblas;
import org.ejml.data.DMatrixRMaj;
import org.productgraph.internal.kernel.OpenBlas;
import org.slf4j.LoggerFactory;

/**
 * LAPACK's divide and conquer eigensolver from OpenBLAS, if that is on the class path and loads.
 */
public final class NativeEigen {
  private NativeEigen() {}

  /** Loads the library on first use. The system property {@code pgl.native=false} prevents that. */
  public static boolean isAvailable() {
    return !OpenBlas.isSwitchedOff() && Loaded.AVAILABLE;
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
      Optional<String> obstacle = OpenBlas.obstacle().or(Loaded::probe);
      obstacle.ifPresent(
          why ->
              LoggerFactory.getLogger(NativeEigen.class)
                  .warn(
                      "Large eigendecompositions are several times slower, because OpenBLAS does"
                          + " not load ({}). Put org.bytedeco:openblas for this platform on the"
                          + " class path.",
                      why));
      return obstacle.isEmpty();
    }

    /** LAPACK has bindings of its own, which take longer to load than those of the products. */
    private static Optional<String> probe() {
      try {
        Lapack.decompose(1, new double[] {1}, new double[1]);
        return Optional.empty();
      } catch (LinkageError | RuntimeException e) {
        return Optional.of(e.toString());
      }
    }
  }

  /** This refers to the library, so it is not loaded unless that is wanted. */
  private static final class Lapack {
    static int decompose(int n, double[] matrix, double[] values) {
      return OpenBlas.onOneThread(
          () ->
              openblas.LAPACKE_dsyevd(
                  openblas.LAPACK_COL_MAJOR, (byte) 'V', (byte) 'L', n, matrix, n, values));
    }
  }
}
