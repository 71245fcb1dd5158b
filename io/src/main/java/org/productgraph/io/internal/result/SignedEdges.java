package org.productgraph.io.internal.result;

import java.io.IOException;
import org.ejml.data.DMatrixRMaj;
import org.productgraph.Factor;
import org.productgraph.problem.EdgeWeights;

/**
 * The edges of a factor as files show them: with their sign, if the estimate is a precision matrix.
 */
final class SignedEdges {
  private SignedEdges() {}

  interface Visitor {
    void visit(int source, int target, double weight) throws IOException;
  }

  static void forEach(Factor factor, Visitor visitor) throws IOException {
    DMatrixRMaj precision = factor.precision().orElse(null);
    EdgeWeights edges = EdgeWeights.of(factor.laplacian());
    for (int e = 0; e < edges.count(); e++) {
      int i = edges.source(e);
      int j = edges.target(e);
      visitor.visit(i, j, precision == null ? edges.weight(e) : -precision.get(i, j));
    }
  }
}
