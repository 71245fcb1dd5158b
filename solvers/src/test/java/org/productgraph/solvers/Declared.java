package org.productgraph.solvers;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.productgraph.graph.Laplacian;
import org.productgraph.graph.PairValues;
import org.productgraph.graph.SparseLaplacian;
import org.productgraph.problem.Constraint;

/** A constraint with any of the three declarations; a trace or count of 0 is none. */
record Declared(double total, int count, SparseLaplacian forbidden) implements Constraint {
  @Override
  public String name() {
    return "declared";
  }

  @Override
  public boolean isSatisfiedBy(Laplacian graph) {
    return (total == 0 || Math.abs(graph.trace() - total) < 1e-9 * total)
        && (count == 0 || graph.components().count() == count)
        && graph.edges().stream()
            .allMatch(edge -> forbidden.weight(edge.source(), edge.target()) == 0);
  }

  @Override
  public OptionalDouble trace() {
    return total > 0 ? OptionalDouble.of(total) : OptionalDouble.empty();
  }

  @Override
  public OptionalInt components() {
    return count > 0 ? OptionalInt.of(count) : OptionalInt.empty();
  }

  @Override
  public Optional<PairValues> barrier() {
    return Optional.of(
        PairValues.of(
            forbidden.size(), (i, j) -> forbidden.weight(i, j) > 0 ? Double.POSITIVE_INFINITY : 0));
  }
}
