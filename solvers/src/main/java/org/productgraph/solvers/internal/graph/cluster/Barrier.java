package org.productgraph.solvers.internal.graph.cluster;

import java.util.Optional;
import org.productgraph.graph.Laplacian;
import org.productgraph.graph.PairValues;
import org.productgraph.problem.Constraint;

/** The constraint that no edge joins a pair whose value is infinite. */
public record Barrier(String name, PairValues values) implements Constraint {
  @Override
  public boolean isSatisfiedBy(Laplacian graph) {
    return graph.edges().stream()
        .allMatch(edge -> Double.isFinite(values.get(edge.source(), edge.target())));
  }

  @Override
  public Optional<PairValues> barrier() {
    return Optional.of(values);
  }
}
