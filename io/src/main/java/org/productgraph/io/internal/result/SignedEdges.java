package org.productgraph.io.internal.result;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;
import org.ejml.data.DMatrixRMaj;
import org.productgraph.Factor;
import org.productgraph.graph.PairValues;
import org.productgraph.problem.EdgeWeights;

/**
 * The edges of a factor as files show them: with their sign, if the estimate is a precision matrix.
 */
final class SignedEdges {
  private SignedEdges() {}

  interface Visitor {
    void visit(int source, int target, double weight) throws IOException;
  }

  /** Returns what else a factor has for each edge, by the name and in the order of its column. */
  static Map<String, PairValues> furtherColumns(Factor factor) {
    Map<String, PairValues> columns = new LinkedHashMap<>();
    factor.stability().ifPresent(values -> columns.put("stability", values));
    factor.signs().ifPresent(values -> columns.put("sign", values));
    return columns;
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
