package org.productgraph.solvers.internal.kriging;

import org.productgraph.internal.linalg.ConjugateGradient;
/**
 * Approximates the gaps' covariance given the readings: each fibre of the first dimension is taken
 * on its own, as a first-order autoregression. The precision of its gaps is then tridiagonal, and
 * is factored as L D L'. Without this, a long gap would take about as many steps as it has cells.
 */
final class GapPreconditioner implements ConjugateGradient.Operator {
  /** The entry of L that links each gap to the one before it. */
  private final double[] lower;

  private final double[] inversePivots;

  /**
   * Factors the approximation.
   *
   * @param spectra the precision of each fibre on its own, by coefficient
   * @param lagCorrelations those of the first dimension's basis; zeros give a diagonal
   * @param gaps cells, fibre after fibre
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
    lower = new double[gaps.length];
    inversePivots = new double[gaps.length];
    for (int k = 0; k < gaps.length; k++) {
      int fibre = gaps[k] % fibres;
      double pivot = diagonals[fibre];
      if (k > 0 && gaps[k - 1] == gaps[k] - fibres) {
        double r = covariances[fibre] / variances[fibre];
        double link = -diagonals[fibre] * r / (1 + r * r);
        lower[k] = link * inversePivots[k - 1];
        pivot -= lower[k] * link;
      }
      inversePivots[k] = 1 / pivot;
    }
  }

  @Override
  public void apply(double[] x, double[] out) {
    double before = 0;
    for (int k = 0; k < x.length; k++) {
      before = x[k] - lower[k] * before;
      out[k] = before;
    }
    double pull = 0;
    for (int k = x.length - 1; k >= 0; k--) {
      out[k] = out[k] * inversePivots[k] - pull;
      pull = lower[k] * out[k];
    }
  }
}
