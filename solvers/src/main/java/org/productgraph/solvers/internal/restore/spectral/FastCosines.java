package org.productgraph.solvers.internal.restore.spectral;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jtransforms.fft.DoubleFFT_1D;
import org.productgraph.internal.Vectors;
import org.productgraph.run.Execution;

/**
 * The eigenvectors of a long chain, applied through one real FFT of the same length (Makhoul 1980).
 *
 * <p>JTransforms' own cosine transform takes two to three times as long at lengths that are no
 * power of two.
 *
 * <p>With the even nodes in order followed by the odd ones in reverse, and V the FFT of that, the
 * coefficients k and n - k are the real and the negated imaginary part of V(k) exp(-i pi k / 2n).
 */
final class FastCosines implements AxisBasis {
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
    forEachFibre(values, fibres, execution, this::average);
  }

  @Override
  public double[] lagCorrelations() {
    return IntStream.range(0, size).mapToDouble(k -> Math.cos(Math.PI * k / size)).toArray();
  }

  private void analyse(double[] values, int start, int stride, double[] work) {
    int half = size / 2;
    for (int k = 0; k < half; k++) {
      work[k] = values[start + 2 * k * stride];
      work[size - 1 - k] = values[start + (2 * k + 1) * stride];
    }
    // This leaves V(0), V(n / 2), and then the real and imaginary parts of the rest.
    fft.realForward(work);
    double norm = Math.sqrt(2.0 / size);
    values[start] = work[0] / Math.sqrt(size);
    values[start + half * stride] = work[1] / Math.sqrt(size);
    for (int k = 1; k < half; k++) {
      double real = norm * work[2 * k];
      double imaginary = norm * work[2 * k + 1];
      values[start + k * stride] = cosines[k] * real + sines[k] * imaginary;
      values[start + (size - k) * stride] = sines[k] * real - cosines[k] * imaginary;
    }
  }

  private void synthesise(double[] values, int start, int stride, double[] work) {
    int half = size / 2;
    // These norms include the division by n of an inverse FFT.
    double norm = Math.sqrt(0.5 / size);
    work[0] = values[start] / Math.sqrt(size);
    work[1] = values[start + half * stride] / Math.sqrt(size);
    for (int k = 1; k < half; k++) {
      double low = norm * values[start + k * stride];
      double high = norm * values[start + (size - k) * stride];
      work[2 * k] = cosines[k] * low + sines[k] * high;
      work[2 * k + 1] = sines[k] * low - cosines[k] * high;
    }
    fft.realInverse(work, false);
    for (int k = 0; k < half; k++) {
      values[start + 2 * k * stride] = work[k];
      values[start + (2 * k + 1) * stride] = work[size - 1 - k];
    }
  }

  private void average(double[] values, int start, int stride, double[] work) {
    Arrays.setAll(work, k -> values[start + k * stride]);
    double mean = Vectors.sum(work) / size;
    for (int k = 0; k < size; k++) {
      values[start + k * stride] = mean;
    }
  }

  /** Replaces the fibre that starts at a cell. It may overwrite an array of the fibre's length. */
  private interface FibreMap {
    void apply(double[] values, int start, int stride, double[] work);
  }

  private void forEachFibre(double[] values, FibreRange fibres, Execution execution, FibreMap map) {
    fibres.share(
        1,
        execution,
        (first, end) -> {
          double[] work = new double[size];
          for (int fibre = first; fibre < end; fibre++) {
            map.apply(values, fibres.start(fibre), fibres.stride(), work);
          }
        });
  }
}
