package org.productgraph.solvers.internal.graph.axis;

import java.util.List;
import org.productgraph.Factor;
import org.productgraph.LearnedGraph;
import org.productgraph.signal.Axis;
import org.productgraph.signal.Signals;
import org.productgraph.signal.internal.ComputedSignals;

/**
 * All the cells of several axes as the nodes of one, for methods that ignore the product structure.
 */
public final class ProductAxis {
  public static final String NAME = "product";

  private ProductAxis() {}

  /**
   * Returns the axis whose labels are those of a cell joined by '|'; a single axis stays as it is.
   */
  public static Axis of(List<Axis> axes) {
    if (axes.size() == 1) {
      return axes.get(0);
    }
    List<String> labels = List.of("");
    for (int m = 0; m < axes.size(); m++) {
      String joint = m == 0 ? "" : "|";
      List<String> own =
          axes.get(m).labels().stream()
              .map(label -> joint + label.replace("\\", "\\\\").replace("|", "\\|"))
              .toList();
      labels = labels.stream().flatMap(start -> own.stream().map(start::concat)).toList();
    }
    return Axis.of(NAME, labels);
  }

  /** Returns a product graph as one factor. */
  public static Factor flatten(LearnedGraph graph) {
    return Factor.fixed(of(graph.factors().stream().map(Factor::axis).toList()), graph.product())
        .withClusters(graph.clusters());
  }

  /** Returns a view of some signals with one axis. */
  public static Signals flatten(Signals signals) {
    return new ComputedSignals(List.of(of(signals.axes())), signals.samples(), signals::read);
  }
}
