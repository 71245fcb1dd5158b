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
        // A program on the module path may have left the library on the class path.
        NativeEigen.class
            .getModule()
            .addReads(ClassLoader.getSystemClassLoader().getUnnamedModule());
        // The classes load even where the native code does not, so only a real call tells.
        return Lapack.decompose(1, new double[] {1}, new double[1]) == 0;
      } catch (LinkageError | RuntimeException e) {
        LoggerFactory.getLogger(NativeEigen.class)
            .warn(
                "Large eigendecompositions are several times slower, because OpenBLAS does not load"
                    + " ({}). Put org.bytedeco:openblas for this platform on the class path.",
                e.toString());
        return false;
      }
    }
  }

  /** The only class that refers to the library. */
  private static final class Lapack {
    /** The decompositions under way, and the number of threads that was set before the first. */
    private static int running;

    private static int hostThreads;

    static int decompose(int n, double[] matrix, double[] values) {
      enter();
      try {
        return openblas.LAPACKE_dsyevd(
            openblas.LAPACK_COL_MAJOR, (byte) 'V', (byte) 'L', n, matrix, n, values);
      } finally {
        leave();
      }
    }

    /**
     * On several threads the sums, and so the results, would depend on their number. The setting is
     * shared with the host program, which gets its own back as soon as no decomposition runs.
     */
    private static synchronized void enter() {
      if (running == 0) {
        hostThreads = openblas.blas_get_num_threads();
        openblas.blas_set_num_threads(1);
      }
      running++;
    }

    private static synchronized void leave() {
      running--;
      if (running == 0) {
        openblas.blas_set_num_threads(hostThreads);
      }
    }
  }
}
