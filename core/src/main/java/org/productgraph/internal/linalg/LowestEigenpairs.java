package org.productgraph.internal.linalg;

import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;
import org.productgraph.internal.Vectors;
import org.productgraph.run.Execution;

/** The bottom of the spectrum of a Laplacian-like operator, by the method that suits its size. */
public final class LowestEigenpairs {
  private static final int LARGEST_DENSE = 200;

  private LowestEigenpairs() {}

  /**
   * How far to iterate.
   *
   * @param tolerance the {@linkplain Eigenpairs#residual residual} to stop at
   * @param limit the products per vector to give up after
   */
  public record Effort(double tolerance, int limit) {
    public static final Effort PRECISE = new Effort(1e-11, 200_000);
    public static final Effort ROUGH = new Effort(1e-6, 2_000);
  }

  /**
   * Returns the lowest pairs, the given null space first.
   *
   * @param nullSpace the whole null space, or at least {@code count} vectors of it; orthonormal
   * @param start guesses of the vectors outside the null space
   */
  public static Eigenpairs of(
      ConjugateGradient.Operator matrix,
      double norm,
      double[][] nullSpace,
      int count,
      double[][] start,
      Effort effort,
      Execution execution) {
    int known = nullSpace.length;
    double[][] vectors = Arrays.copyOf(nullSpace, count);
    double[] values = new double[count];
    if (known >= count) {
      return new Eigenpairs(values, vectors, 0);
    }
    int n = nullSpace[0].length;
    Eigenpairs rest =
        n <= Math.max(LARGEST_DENSE, 4 * count)
            ? dense(matrix, norm, nullSpace)
            : new SubspaceIteration(matrix, norm, nullSpace, execution)
                .lowest(count - known, start, effort.tolerance(), effort.limit());
    for (int k = known; k < count; k++) {
      values[k] = Math.max(0, rest.values()[k - known]);
      vectors[k] = withLargestEntryPositive(rest.vectors()[k - known]);
    }
    return new Eigenpairs(values, vectors, rest.residual());
  }

  /** Lifts the null space above the rest of the spectrum, so that no vector mixes with it. */
  private static Eigenpairs dense(
      ConjugateGradient.Operator matrix, double norm, double[][] nullSpace) {
    int n = nullSpace[0].length;
    double[][] rows = new double[n][n];
    for (int i = 0; i < n; i++) {
      double[] unit = new double[n];
      unit[i] = 1;
      matrix.apply(unit, rows[i]);
      for (double[] vector : nullSpace) {
        Vectors.add(rows[i], 2 * norm * vector[i], vector);
      }
    }
    return DenseEigen.of(new DMatrixRMaj(rows));
  }

  private static double[] withLargestEntryPositive(double[] vector) {
    double largest = 0;
    for (double value : vector) {
      largest = Math.abs(value) > Math.abs(largest) ? value : largest;
    }
    return Vectors.scale(vector, Math.signum(largest));
  }
}
