package org.productgraph.solvers.internal.restore.numerics;

import java.util.Arrays;
import java.util.function.Consumer;
import java.util.random.RandomGenerator;
import org.productgraph.internal.Vectors;
import org.productgraph.internal.linalg.ConjugateGradient;

/**
 * A Gaussian distribution of an array, with mean zero and independent coefficients in some
 * orthonormal basis, of which some cells are gaps.
 *
 * <p>With precision Q, the mean of the gaps given the readings is the fill that makes Q x vanish at
 * the gaps. Conjugate gradients find it, with one transform to the coefficients and one back in
 * each step. A draw of the whole field, less that mean for its own readings, is a draw of the
 * mean's error (Hoffman and Ribak 1991).
 */
public final class GaussianField {
  private final Consumer<double[]> toCoefficients;
  private final Consumer<double[]> fromCoefficients;
  private final double[] precisions;
  private final int[] gaps;
  private final ConjugateGradient.Operator preconditioner;
  private final double[] work;

  /**
   * Takes the two transforms, which work in place.
   *
   * @param precisions one over each coefficient's variance
   * @param preconditioner about the covariance of the gaps given the readings
   */
  public GaussianField(
      Consumer<double[]> toCoefficients,
      Consumer<double[]> fromCoefficients,
      double[] precisions,
      int[] gaps,
      ConjugateGradient.Operator preconditioner) {
    this.toCoefficients = toCoefficients;
    this.fromCoefficients = fromCoefficients;
    this.precisions = precisions;
    this.gaps = gaps;
    this.preconditioner = preconditioner;
    work = new double[precisions.length];
  }

  /**
   * When a solve ends.
   *
   * @param tolerance the mean squared error that may remain, as a share of the variance that the
   *     preconditioner gives a gap
   * @param negligible a distance; the solve also ends once a few steps move the fill by less
   * @param steps the most steps
   */
  public record Effort(double tolerance, double negligible, int steps) {}

  /** Moves the values at the gaps to their mean, and returns whether they got there. */
  public boolean toMean(double[] values, Effort effort) {
    double[] residual = new double[gaps.length];
    System.arraycopy(values, 0, work, 0, work.length);
    multiplyWork(residual);
    double[] excess = new double[gaps.length];
    preconditioner.apply(residual, excess);
    double error = Vectors.dot(residual, excess);
    double goal = effort.tolerance() * gaps.length;
    if (error <= goal) {
      return true;
    }
    Arrays.fill(excess, 0);
    boolean converged =
        ConjugateGradient.solve(
            this::multiply,
            preconditioner,
            residual,
            excess,
            Math.sqrt(goal / error),
            effort.negligible(),
            effort.steps());
    for (int k = 0; k < gaps.length; k++) {
      values[gaps[k]] -= excess[k];
    }
    return converged;
  }

  /**
   * Replaces a draw of the mean's error, by gap, with a new one. A solve that is cut short leaves
   * some of the old draw, which is of the right size.
   */
  public void drawError(double[] error, RandomGenerator random, Effort effort) {
    double[] field = new double[work.length];
    for (int k = 0; k < field.length; k++) {
      field[k] = random.nextGaussian() / Math.sqrt(precisions[k]);
    }
    fromCoefficients.accept(field);
    for (int k = 0; k < gaps.length; k++) {
      double drawn = field[gaps[k]];
      field[gaps[k]] = drawn - error[k];
      error[k] = drawn;
    }
    toMean(field, effort);
    for (int k = 0; k < gaps.length; k++) {
      error[k] -= field[gaps[k]];
    }
  }

  private void multiply(double[] atGaps, double[] out) {
    Arrays.fill(work, 0);
    for (int k = 0; k < gaps.length; k++) {
      work[gaps[k]] = atGaps[k];
    }
    multiplyWork(out);
  }

  private void multiplyWork(double[] atGaps) {
    toCoefficients.accept(work);
    for (int cell = 0; cell < work.length; cell++) {
      work[cell] *= precisions[cell];
    }
    fromCoefficients.accept(work);
    for (int k = 0; k < gaps.length; k++) {
      atGaps[k] = work[gaps[k]];
    }
  }
}
