package org.productgraph.internal.linalg;

import java.util.Arrays;
import org.productgraph.internal.Vectors;
import org.productgraph.run.Execution;

/** Preconditioned conjugate gradients for a symmetric positive semidefinite operator. */
public final class ConjugateGradient {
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
    }
    return rho <= goal;
  }
}
