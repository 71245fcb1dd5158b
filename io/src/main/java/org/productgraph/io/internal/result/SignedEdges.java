package org.productgraph.io.internal.result;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.productgraph.Factor;
import org.productgraph.graph.PairValues;
import org.productgraph.io.internal.Labels;
import org.productgraph.problem.EdgeWeights;

/**
 * The edges of a factor as files show them: with their sign, if the estimate is a precision matrix.
 */
final class SignedEdges {
  private SignedEdges() {}

  interface Visitor {
    void visit(int source, int target, double weight) throws IOException;
  }

  /** What else a factor has for each edge, beside its weight. */
  record Column(String name, PairValues values, boolean whole) {
    String text(int source, int target) {
      double value = values.get(source, target);
      return whole ? Long.toString(Math.round(value)) : Labels.exact(value);
    }
  }

  static List<Column> furtherColumns(Factor factor) {
    List<Column> columns = new ArrayList<>();
    factor.stability().ifPresent(values -> columns.add(new Column("stability", values, false)));
    factor.signs().ifPresent(values -> columns.add(new Column("sign", values, true)));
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
