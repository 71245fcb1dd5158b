package org.productgraph.solvers.internal.newton;

import java.util.Arrays;
import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.productgraph.internal.Parallel;
import org.productgraph.internal.Vectors;
import org.productgraph.internal.kernel.Kernels;
import org.productgraph.internal.kernel.Panels;
import org.productgraph.internal.kernel.Products;
import org.productgraph.internal.linalg.DenseEigen;
import org.productgraph.internal.linalg.Eigenpairs;
import org.productgraph.run.Execution;

/**
 * The eigendecomposition of a symmetric matrix, packed for moving other matrices in and out of it.
 */
public final class Eigenbasis {
  /** About how many products of this size a fit makes, which decides the kernel. */
  private static final double USES = 1000;

  private static final double DECOMPOSITIONS = 40;

  private final double[] values;
  private final Products products;

  /** U, whose columns are the eigenvectors, and its transpose. */
  private final Panels basis;

  private final Panels inverse;
  private final double[][] vectors;

  /** Decomposes several matrices, at once if they are large. */
  public static List<Eigenbasis> ofAll(List<DMatrixRMaj> matrices, Execution execution) {
    Eigenbasis[] bases = new Eigenbasis[matrices.size()];
    boolean large = matrices.stream().filter(matrix -> matrix.numRows > 60).count() > 1;
    Parallel.forEach(
        bases.length,
        large ? execution : execution.withThreads(1),
        (worker, m) -> bases[m] = new Eigenbasis(matrices.get(m), execution));
    return List.of(bases);
  }

  public Eigenbasis(DMatrixRMaj matrix, Execution execution) {
    Eigenpairs pairs = DenseEigen.of(matrix, DECOMPOSITIONS);
    values = pairs.values();
    vectors = pairs.vectors();
    basis = Panels.ofColumns(vectors);
    inverse = Panels.ofColumns(Vectors.transpose(vectors));
    products =
        new Products(
            Kernels.forWork(USES * Math.pow(values.length, 3)),
            values.length > 150 ? execution : execution.withThreads(1));
  }

  /** Returns the eigenvalues, ascending. */
  public double[] values() {
    return values;
  }

  /** Returns the lower triangle of U diag(d) U'. */
  public double[][] compose(double[] diagonal) {
    double[][] scaled = new double[values.length][];
    Arrays.setAll(scaled, k -> Vectors.scale(vectors[k].clone(), diagonal[k]));
    return lower(Panels.ofColumns(scaled), basis);
  }

  /** Returns the lower triangle of U' A U, given that of A. */
  public double[][] into(double[][] matrix) {
    return sandwich(inverse, matrix);
  }

  /** Returns the lower triangle of U A U', given that of A. */
  public double[][] outOf(double[][] matrix) {
    return sandwich(basis, matrix);
  }

  /** Computes V A V'. The rows of A V' are the columns of V A, as A is symmetric. */
  private double[][] sandwich(Panels outer, double[][] matrix) {
    int n = values.length;
    double[][] half = products.multiply(Panels.ofSymmetric(matrix, n), outer);
    Panels left = new Panels(n, n);
    for (int k = 0; k < n; k++) {
      left.setColumn(k, half[k], 0);
    }
    return lower(left, outer);
  }

  private double[][] lower(Panels left, Panels right) {
    double[][] triangle = Products.lowerTriangle(values.length);
    products.addLower(left, right, values.length, triangle);
    return triangle;
  }
}
