package org.productgraph.solvers.internal.restore.spectral;

import java.util.stream.IntStream;
import org.productgraph.restore.Readings;
import org.productgraph.solvers.internal.restore.numerics.Tridiagonal;

/**
 * Approximates the gaps' covariance given the readings. Each fibre of the first dimension is taken
 * on its own, as a first-order autoregression, so that the precision of its gaps is tridiagonal.
 */
final class GapPreconditioner {
  private GapPreconditioner() {}

  /** Returns the gaps in the order that this needs: one fibre after another. */
  static int[] gaps(Readings stored) {
    int size = stored.size(0);
    int fibres = stored.stride(0);
    return IntStream.range(0, stored.cells())
        .map(k -> k % size * fibres + k / size)
        .filter(cell -> Double.isNaN(stored.get(cell)))
        .toArray();
  }

  /** Without an order of the first dimension, the approximation is diagonal. */
  static Tridiagonal of(BandedBasis basis, double[] precisions, int[] gaps, boolean ordered) {
    double[] spectra = precisions.clone();
    basis.toFibreSpectra(spectra);
    int size = basis.shape.size(0);
    int fibres = basis.shape.stride(0);
    double[] lagCorrelations = ordered ? basis.lagCorrelations() : new double[size];
    double[] diagonals = new double[fibres];
    double[] variances = new double[fibres];
    double[] covariances = new double[fibres];
    for (int k = 0; k < size; k++) {
      for (int fibre = 0; fibre < fibres; fibre++) {
        double precision = spectra[k * fibres + fibre];
        diagonals[fibre] += precision / size;
        variances[fibre] += 1 / precision;
        covariances[fibre] += lagCorrelations[k] / precision;
      }
    }
    double[] diagonal = new double[gaps.length];
    double[] links = new double[gaps.length];
    for (int k = 0; k < gaps.length; k++) {
      int fibre = gaps[k] % fibres;
      diagonal[k] = diagonals[fibre];
      if (k > 0 && gaps[k - 1] == gaps[k] - fibres) {
        double r = covariances[fibre] / variances[fibre];
        links[k] = -diagonals[fibre] * r / (1 + r * r);
      }
    }
    return new Tridiagonal(diagonal, links);
  }
}
