package org.productgraph.io.internal.report;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.productgraph.Factor;
import org.productgraph.LearnedGraph;
import org.productgraph.graph.Laplacian;
import org.productgraph.internal.Text;
import org.productgraph.problem.Status;

/** A result in plain words. */
final class Sentences {
  private Sentences() {}

  static List<String> of(LearnedGraph graph) {
    List<String> sentences = new ArrayList<>();
    for (Factor factor : graph.factors()) {
      Laplacian laplacian = factor.laplacian();
      int pieces = laplacian.components().count();
      sentences.add(
          Text.format(
              "%s for %s: %s, about %s per node, %s.",
              factor.convergence().status() == Status.FIXED
                  ? "The fixed graph"
                  : "The graph that " + graph.method() + " found",
              factor.axis().name(),
              Text.count(laplacian.edgeCount(), "edge")
                  + " among "
                  + Text.count(laplacian.size(), "node"),
              Text.count(Math.round(2.0 * laplacian.edgeCount() / laplacian.size()), "neighbour"),
              pieces == 1 ? "all connected" : "in " + Text.count(pieces, "separate piece")));
    }
    OptionalDouble gap =
        graph.factors().stream()
            .filter(factor -> factor.convergence().status() != Status.FIXED)
            .mapToDouble(factor -> factor.convergence().gap())
            .max();
    if (!graph.isConverged()) {
      sentences.add(
          "The run did not converge, so treat these graphs as provisional. The warnings say what to"
              + " do.");
    } else if (gap.isPresent()) {
      sentences.add(
          Text.format("The run converged, with an optimality gap of %.0e.", gap.getAsDouble()));
    }
    return sentences;
  }
}
