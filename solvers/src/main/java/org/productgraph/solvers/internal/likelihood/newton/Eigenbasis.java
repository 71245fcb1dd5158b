package org.productgraph.solvers.internal.likelihood.newton;

import java.util.Arrays;
import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.productgraph.internal.Parallel;
import org.productgraph.internal.Vectors;
import org.productgraph.internal.linalg.DenseEigen;
import org.productgraph.internal.linalg.Eigenpairs;
import org.productgraph.run.Execution;

/**
 * The eigendecomposition of a symmetric matrix, packed for moving other matrices in and out of it.
 */
public final class Eigenbasis {
  private static final double DECOMPOSITIONS = 40;

  private final double[] values;

  /** U, whose columns are the eigenvectors. */
  private final NodeMatrix basis;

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
    basis = NodeMatrix.ofColumns(vectors, execution);
  }

  /** Returns the eigenvalues, ascending. */
  public double[] values() {
    return values;
  }

  /** Returns the lower triangle of U diag(d) U'. */
  public double[][] compose(double[] diagonal) {
    double[][] scaled = new double[values.length][];
    Arrays.setAll(scaled, k -> Vectors.scale(vectors[k].clone(), diagonal[k]));
    return basis.lowerTimes(scaled);
  }

  /** Returns the lower triangle of U' A U, given that of A. */
  public double[][] into(double[][] matrix) {
    return basis.lowerTransposeTimes(basis.after(matrix));
  }

  /** Returns the lower triangle of U A U', given that of A. */
  public double[][] outOf(double[][] matrix) {
    return basis.lowerTimes(basis.transposeAfter(matrix));
  }

  NodeMatrix matrix() {
    return basis;
  }
}
