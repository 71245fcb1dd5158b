package org.productgraph.solvers.internal.restore.numerics;

import org.productgraph.internal.linalg.ConjugateGradient;

/**
 * The inverse of a symmetric tridiagonal matrix, which is factored once as L D L'. As a
 * preconditioner it solves exactly along time, where a long gap would otherwise take about as many
 * steps as it has cells.
 */
public final class Tridiagonal implements ConjugateGradient.Operator {
  /** A fibre without a reading or a ridge is singular, so a pivot keeps this share of its entry. */
  private static final double LEAST_PIVOT = 1e-10;

  private final double[] lower;
  private final double[] inversePivots;

  /** Takes each entry's link to the one before it, which is 0 at the start of a fibre. */
  public Tridiagonal(double[] diagonal, double[] links) {
    lower = new double[diagonal.length];
    inversePivots = new double[diagonal.length];
    double last = 0;
    for (int k = 0; k < diagonal.length; k++) {
      lower[k] = links[k] * last;
      double pivot = Math.max(diagonal[k] - lower[k] * links[k], LEAST_PIVOT * diagonal[k]);
      last = pivot > 0 ? 1 / pivot : 0;
      inversePivots[k] = last;
    }
  }

  @Override
  public void apply(double[] x, double[] out) {
    double before = 0;
    for (int k = 0; k < x.length; k++) {
      before = x[k] - lower[k] * before;
      out[k] = before * inversePivots[k];
    }
    double carried = 0;
    for (int k = x.length - 1; k >= 0; k--) {
      double value = out[k] - carried;
      out[k] = value;
      carried = lower[k] * value;
    }
  }
}
