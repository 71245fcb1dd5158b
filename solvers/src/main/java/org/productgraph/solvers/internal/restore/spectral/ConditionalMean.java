package org.productgraph.solvers.internal.restore.spectral;

import java.util.Arrays;
import org.productgraph.internal.Vectors;
import org.productgraph.internal.linalg.ConjugateGradient;

/**
 * The mean of the gaps given the readings, for a Gaussian field of mean zero and precision Q.
 *
 * <p>It is the fill that makes Q x vanish at the gaps, found by conjugate gradients. A step takes
 * one transform to the coefficients and one back.
 */
final class ConditionalMean {
  private final BandedBasis basis;
  private final double[] precisions;
  private final int[] gaps;
  private final double[] work;
  private final GapPreconditioner preconditioner;

  /**
   * Prepares the solves.
   *
   * @param precisions one over each coefficient's variance
   * @param gaps cells in ascending order
   * @param ordered whether the first dimension is ordered
   */
  ConditionalMean(BandedBasis basis, double[] precisions, int[] gaps, boolean ordered) {
    this.basis = basis;
    this.precisions = precisions;
    this.gaps = gaps;
    work = precisions.clone();
    basis.toFibreSpectra(work);
    double[] correlations = ordered ? basis.lagCorrelations() : new double[basis.shape.size(0)];
    preconditioner = new GapPreconditioner(work, correlations, gaps);
  }

  /**
   * Moves the values at the gaps to their mean, and returns whether they got there.
   *
   * @param tolerance the mean squared error that may remain, as a share of a gap's variance given
   *     all cells but the gaps of its own fibre
   */
  boolean improve(double[] values, double tolerance, int limit) {
    double[] residual = new double[gaps.length];
    System.arraycopy(values, 0, work, 0, work.length);
    multiplyWork(residual);
    double[] excess = new double[gaps.length];
    preconditioner.apply(residual, excess);
    double error = Vectors.dot(residual, excess);
    double goal = tolerance * gaps.length;
    if (error <= goal) {
      return true;
    }
    Arrays.fill(excess, 0);
    boolean converged =
        ConjugateGradient.solve(
            this::multiply, preconditioner, residual, excess, Math.sqrt(goal / error), limit);
    for (int k = 0; k < gaps.length; k++) {
      values[gaps[k]] -= excess[k];
    }
    return converged;
  }

  private void multiply(double[] atGaps, double[] out) {
    Arrays.fill(work, 0);
    for (int k = 0; k < gaps.length; k++) {
      work[gaps[k]] = atGaps[k];
    }
    multiplyWork(out);
  }

  private void multiplyWork(double[] atGaps) {
    basis.toCoefficients(work);
    for (int cell = 0; cell < work.length; cell++) {
      work[cell] *= precisions[cell];
    }
    basis.fromCoefficients(work);
    for (int k = 0; k < gaps.length; k++) {
      atGaps[k] = work[gaps[k]];
    }
  }
}
