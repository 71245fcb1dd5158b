package org.productgraph.internal.linalg;

import java.util.Arrays;
import org.productgraph.internal.Vectors;
import org.productgraph.run.Execution;

/** Preconditioned conjugate gradients for a symmetric positive semidefinite operator. */
public final class ConjugateGradient {
  /** Single steps vary too much in length to show that x has settled. */
  private static final int STEPS_WATCHED = 5;

  private ConjugateGradient() {}

  /** A linear map that overwrites its output. */
  @FunctionalInterface
  public interface Operator {
    void apply(double[] x, double[] out);
  }

  /** Returns the preconditioner that divides by a diagonal, and gives zero where that is zero. */
  public static Operator dividingBy(double[] diagonal) {
    double[] inverse = new double[diagonal.length];
    Arrays.setAll(inverse, i -> diagonal[i] > 0 ? 1 / diagonal[i] : 0);
    return (x, out) -> {
      for (int i = 0; i < x.length; i++) {
        out[i] = x[i] * inverse[i];
      }
    };
  }

  /**
   * Improves x in place until the residual is {@code tolerance} times that of x = 0, both in the
   * preconditioner's norm.
   *
   * @return whether the tolerance was reached within {@code limit} steps
   */
  public static boolean solve(
      Operator matrix,
      Operator preconditioner,
      double[] b,
      double[] x,
      double tolerance,
      int limit) {
    return solve(matrix, preconditioner, b, x, tolerance, 0, limit);
  }

  /**
   * Does the same, but also counts as converged once {@value #STEPS_WATCHED} steps together have
   * moved x by less than a distance. On an ill-conditioned system that can be long before the
   * residual is small.
   */
  public static boolean solve(
      Operator matrix,
      Operator preconditioner,
      double[] b,
      double[] x,
      double tolerance,
      double negligible,
      int limit) {
    double[] watched = negligible > 0 ? x.clone() : new double[0];
    int n = b.length;
    double[] z = new double[n];
    preconditioner.apply(b, z);
    double goal = tolerance * tolerance * Vectors.dot(b, z);
    double[] image = new double[n];
    double[] residual = b.clone();
    if (Vectors.largestMagnitude(x) > 0) {
      matrix.apply(x, image);
      Vectors.add(residual, -1, image);
    }
    preconditioner.apply(residual, z);
    double[] direction = z.clone();
    double rho = Vectors.dot(residual, z);
    for (int k = 0; k < limit && rho > goal; k++) {
      Execution.checkInterrupted();
      matrix.apply(direction, image);
      double curvature = Vectors.dot(direction, image);
      if (!(curvature > 0)) {
        return false;
      }
      Vectors.add(x, rho / curvature, direction);
      Vectors.add(residual, -rho / curvature, image);
      preconditioner.apply(residual, z);
      double next = Vectors.dot(residual, z);
      double momentum = next / rho;
      for (int i = 0; i < n; i++) {
        direction[i] = z[i] + momentum * direction[i];
      }
      rho = next;
      if (negligible > 0 && (k + 1) % STEPS_WATCHED == 0) {
        if (Vectors.squaredDistance(x, watched) < negligible * negligible) {
          return true;
        }
        System.arraycopy(x, 0, watched, 0, n);
      }
    }
    return rho <= goal;
  }
}
