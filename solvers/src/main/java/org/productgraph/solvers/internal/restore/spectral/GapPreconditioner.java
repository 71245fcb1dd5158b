package org.productgraph.solvers.internal.restore.spectral;

import org.productgraph.internal.linalg.ConjugateGradient;

/**
 * Approximates the gaps' covariance given the readings: each fibre of the first dimension is taken
 * on its own, as a first-order autoregression. The precision of its gaps is then tridiagonal, and
 * is factored as L D L'. Without this, a long gap would take about as many steps as it has cells.
 */
final class GapPreconditioner implements ConjugateGradient.Operator {
  /** The gap one step before each in its fibre, or the gap itself if that cell is a reading. */
  private final int[] previous;

  /** The entry of L that links each gap to that one. */
  private final double[] lower;

  private final double[] inversePivots;

  /**
   * Factors the approximation.
   *
   * @param spectra the precision of each fibre on its own, by coefficient
   * @param lagCorrelations those of the first dimension's basis; zeros give a diagonal
   * @param gaps cells in ascending order
   */
  GapPreconditioner(double[] spectra, double[] lagCorrelations, int[] gaps) {
    int size = lagCorrelations.length;
    int fibres = spectra.length / size;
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
    previous = new int[gaps.length];
    int[] latest = new int[fibres];
    lower = new double[gaps.length];
    inversePivots = new double[gaps.length];
    for (int k = 0; k < gaps.length; k++) {
      int fibre = gaps[k] % fibres;
      double pivot = diagonals[fibre];
      previous[k] = gaps[latest[fibre]] == gaps[k] - fibres ? latest[fibre] : k;
      latest[fibre] = k;
      if (previous[k] != k) {
        double r = covariances[fibre] / variances[fibre];
        double link = -diagonals[fibre] * r / (1 + r * r);
        lower[k] = link * inversePivots[previous[k]];
        pivot -= lower[k] * link;
      }
      inversePivots[k] = 1 / pivot;
    }
  }

  @Override
  public void apply(double[] x, double[] out) {
    System.arraycopy(x, 0, out, 0, x.length);
    for (int k = 0; k < x.length; k++) {
      out[k] -= lower[k] * out[previous[k]];
    }
    for (int k = 0; k < x.length; k++) {
      out[k] *= inversePivots[k];
    }
    for (int k = x.length - 1; k >= 0; k--) {
      out[previous[k]] -= lower[k] * out[k];
    }
  }
}
