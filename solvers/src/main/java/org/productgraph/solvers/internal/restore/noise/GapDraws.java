package org.productgraph.solvers.internal.restore.noise;

import java.util.Arrays;
import java.util.Random;
import org.productgraph.internal.linalg.ConjugateGradient;
import org.productgraph.internal.linalg.KroneckerBasis;

/**
 * Fills the gaps of some samples with draws from a Gaussian model, so that they are as rough and as
 * noisy as readings. A smooth fill would have no noise, and hide that of the rest.
 *
 * <p>With precision Q and white noise e, the gaps m are drawn given the readings o by solving Q_mm
 * x_m = (Q^1/2 e)_m - Q_mo x_o (Papandreou and Yuille 2010).
 */
final class GapDraws {
  /** Far below the size of a draw itself. */
  private static final double ACCURACY = 1e-2;

  private static final int MOST_STEPS = 200;

  private final KroneckerBasis basis;
  private final double[] precisions;
  private final double[] means;

  /**
   * Describes the model.
   *
   * @param variances the variance of each coefficient in the basis
   * @param means the mean of each cell
   */
  GapDraws(KroneckerBasis basis, double[] variances, double[] means) {
    this.basis = basis;
    this.means = means;
    precisions = Arrays.stream(variances).map(variance -> 1 / variance).toArray();
  }

  /** Returns a sample with its gaps drawn. */
  double[] fill(double[] sample, Random random) {
    double[] deviations = new double[sample.length];
    Arrays.setAll(deviations, cell -> Double.isNaN(sample[cell]) ? 0 : sample[cell] - means[cell]);
    basis.toCoefficients(deviations);
    double[] b = new double[sample.length];
    Arrays.setAll(
        b, k -> Math.sqrt(precisions[k]) * random.nextGaussian() - precisions[k] * deviations[k]);
    basis.fromCoefficients(b);
    double[] isGap = Arrays.stream(sample).map(value -> Double.isNaN(value) ? 1 : 0).toArray();
    double[] draws = new double[sample.length];
    // Stopping at the limit would only leave a draw a little too smooth, in one round of several.
    ConjugateGradient.solve(
        this::applyPrecision, ConjugateGradient.dividingBy(isGap), b, draws, ACCURACY, MOST_STEPS);
    Arrays.setAll(
        draws, cell -> Double.isNaN(sample[cell]) ? means[cell] + draws[cell] : sample[cell]);
    return draws;
  }

  private void applyPrecision(double[] x, double[] out) {
    System.arraycopy(x, 0, out, 0, x.length);
    basis.toCoefficients(out);
    for (int k = 0; k < out.length; k++) {
      out[k] *= precisions[k];
    }
    basis.fromCoefficients(out);
  }
}
