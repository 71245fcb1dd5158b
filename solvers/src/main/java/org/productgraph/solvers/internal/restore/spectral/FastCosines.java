package org.productgraph.solvers.internal.restore.spectral;

import java.util.Arrays;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.jtransforms.fft.DoubleFFT_1D;
import org.productgraph.internal.Vectors;
import org.productgraph.run.Execution;

/**
 * The eigenvectors of a long chain, applied through one real FFT of the same length (Makhoul 1980).
 *
 * <p>With the even nodes in order followed by the odd ones in reverse, and V the FFT of that, the
 * coefficients k and n - k are the real and the negated imaginary part of V(k) exp(-i pi k / 2n).
 */
final class FastCosines implements AxisBasis {
  /** The fibres that are copied at once: as many doubles as share a cache line. */
  private static final int LANES = 8;

  private final int size;
  private final DoubleFFT_1D fft;
  private final double[] cosines;
  private final double[] sines;

  /** Takes a size that {@link #fastSize} has returned. */
  FastCosines(int size) {
    this.size = size;
    fft = new DoubleFFT_1D(size);
    cosines = new double[size / 2];
    sines = new double[size / 2];
    Arrays.setAll(cosines, k -> Math.cos(Math.PI * k / (2.0 * size)));
    Arrays.setAll(sines, k -> Math.sin(Math.PI * k / (2.0 * size)));
  }

  /**
   * Returns the next even size without a prime factor above 5. It is never a power of two, for
   * which JTransforms starts threads of its own.
   */
  static int fastSize(int least) {
    for (int size = least + least % 2; ; size += 2) {
      int rest = size;
      for (int prime : new int[] {2, 3, 5}) {
        while (rest % prime == 0) {
          rest /= prime;
        }
      }
      if (rest == 1 && Integer.bitCount(size) > 1) {
        return size;
      }
    }
  }

  @Override
  public void toCoefficients(double[] values, FibreRange fibres, Execution execution) {
    forEachFibre(values, fibres, execution, this::analyse);
  }

  @Override
  public void fromCoefficients(double[] values, FibreRange fibres, Execution execution) {
    forEachFibre(values, fibres, execution, this::synthesise);
  }

  /** Away from the ends, a cosine's square is about the same at every node. */
  @Override
  public void toDiagonal(double[] values, FibreRange fibres, Execution execution) {
    forEachFibre(
        values, fibres, execution, (fibre, work) -> Arrays.fill(fibre, Vectors.sum(fibre) / size));
  }

  @Override
  public double[] lagCorrelations() {
    return IntStream.range(0, size).mapToDouble(k -> Math.cos(Math.PI * k / size)).toArray();
  }

  private void analyse(double[] fibre, double[] work) {
    int half = size / 2;
    for (int k = 0; k < half; k++) {
      work[k] = fibre[2 * k];
      work[size - 1 - k] = fibre[2 * k + 1];
    }
    // This leaves V(0), V(n / 2), and then the real and imaginary parts of the rest.
    fft.realForward(work);
    double norm = Math.sqrt(2.0 / size);
    fibre[0] = work[0] / Math.sqrt(size);
    fibre[half] = work[1] / Math.sqrt(size);
    for (int k = 1; k < half; k++) {
      fibre[k] = norm * (cosines[k] * work[2 * k] + sines[k] * work[2 * k + 1]);
      fibre[size - k] = norm * (sines[k] * work[2 * k] - cosines[k] * work[2 * k + 1]);
    }
  }

  private void synthesise(double[] fibre, double[] work) {
    int half = size / 2;
    // These norms include the division by n of an inverse FFT.
    double norm = Math.sqrt(0.5 / size);
    work[0] = fibre[0] / Math.sqrt(size);
    work[1] = fibre[half] / Math.sqrt(size);
    for (int k = 1; k < half; k++) {
      work[2 * k] = norm * (cosines[k] * fibre[k] + sines[k] * fibre[size - k]);
      work[2 * k + 1] = norm * (sines[k] * fibre[k] - cosines[k] * fibre[size - k]);
    }
    fft.realInverse(work, false);
    for (int k = 0; k < half; k++) {
      fibre[2 * k] = work[k];
      fibre[2 * k + 1] = work[size - 1 - k];
    }
  }

  /** Hands a copy of each fibre, and an array to work in, to a map, and stores the copy back. */
  private void forEachFibre(
      double[] values, FibreRange fibres, Execution execution, BiConsumer<double[], double[]> map) {
    int stride = fibres.stride();
    fibres.share(
        1,
        execution,
        (first, end) -> {
          double[][] copies = new double[Math.min(LANES, end - first)][size];
          double[] work = new double[size];
          for (int fibre = first; fibre < end; fibre += LANES) {
            int[] starts =
                IntStream.range(fibre, Math.min(end, fibre + LANES)).map(fibres::start).toArray();
            for (int k = 0; k < size; k++) {
              for (int lane = 0; lane < starts.length; lane++) {
                copies[lane][k] = values[starts[lane] + k * stride];
              }
            }
            for (int lane = 0; lane < starts.length; lane++) {
              map.accept(copies[lane], work);
            }
            for (int k = 0; k < size; k++) {
              for (int lane = 0; lane < starts.length; lane++) {
                values[starts[lane] + k * stride] = copies[lane][k];
              }
            }
          }
        });
  }
}
