package org.productgraph.problem;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.productgraph.graph.Laplacian;
import org.productgraph.graph.PairValues;
import org.productgraph.graph.SparseLaplacian;

/** The built-in constraints. */
final class Constraints {
  private Constraints() {}

  record Trace(double value) implements Constraint {
    @Override
    public String name() {
      return "trace";
    }

    @Override
    public boolean isSatisfiedBy(Laplacian graph) {
      return Math.abs(graph.trace() - value) <= 1e-9 * value;
    }

    @Override
    public OptionalDouble trace() {
      return OptionalDouble.of(value);
    }
  }

  record Components(int count) implements Constraint {
    @Override
    public String name() {
      return "components";
    }

    @Override
    public boolean isSatisfiedBy(Laplacian graph) {
      return graph.components().count() == count;
    }

    @Override
    public OptionalInt components() {
      return OptionalInt.of(count);
    }
  }

  record Forbidden(SparseLaplacian pairs) implements Constraint {
    @Override
    public String name() {
      return "forbidden edges";
    }

    @Override
    public boolean isSatisfiedBy(Laplacian graph) {
      return graph.edges().stream()
          .allMatch(edge -> pairs.weight(edge.source(), edge.target()) == 0);
    }

    @Override
    public Optional<PairValues> barrier() {
      return Optional.of(
          PairValues.nonNegative(
              pairs.size(), (i, j) -> pairs.weight(i, j) > 0 ? Double.POSITIVE_INFINITY : 0));
    }
  }
}
