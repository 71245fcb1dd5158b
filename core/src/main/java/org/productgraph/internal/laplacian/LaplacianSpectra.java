package org.productgraph.internal.laplacian;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.productgraph.graph.Laplacian;
import org.productgraph.internal.Memory;
import org.productgraph.internal.Shape;
import org.productgraph.internal.Text;
import org.productgraph.internal.linalg.DenseEigen;
import org.productgraph.internal.linalg.Eigenpairs;
import org.productgraph.internal.linalg.KroneckerBasis;

/**
 * The full eigendecompositions of some factors, with their zero eigenvalues exactly zero and the
 * constant vector first.
 */
public record LaplacianSpectra(List<Eigenpairs> factors) {
  public static LaplacianSpectra of(List<? extends Laplacian> graphs) {
    List<Eigenpairs> factors = new ArrayList<>();
    for (Laplacian graph : graphs) {
      Memory.require(
          40.0 * graph.size() * graph.size(),
          Text.format("The eigenvectors of a graph of %,d nodes", graph.size()),
          "");
      // Lowering the constant vector makes it the first, even among several of eigenvalue zero.
      DMatrixRMaj matrix = graph.toDense();
      CommonOps_DDRM.add(
          matrix, graph.edgeCount() > 0 ? -graph.trace() / graph.size() / graph.size() : -1);
      Eigenpairs pairs = DenseEigen.of(matrix);
      double[] values = pairs.values();
      int zeros = graph.components().count();
      double smallest = 1e-15 * values[values.length - 1];
      Arrays.setAll(values, k -> k < zeros ? 0 : Math.max(smallest, values[k]));
      factors.add(pairs);
    }
    return new LaplacianSpectra(factors);
  }

  public Shape shape() {
    return Shape.of(factors, factor -> factor.values().length);
  }

  /** Returns the eigenvalues of the Kronecker sum, in the order of the basis's coefficients. */
  public double[] productEigenvalues() {
    return shape().outerSum(factors.stream().map(Eigenpairs::values).toArray(double[][]::new));
  }

  /** Returns the product's eigenbasis, for about this many transforms. */
  public KroneckerBasis basis(double uses) {
    return new KroneckerBasis(factors, uses);
  }
}
