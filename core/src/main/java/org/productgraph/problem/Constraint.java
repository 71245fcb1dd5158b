package org.productgraph.problem;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.productgraph.graph.Laplacian;
import org.productgraph.graph.PairValues;
import org.productgraph.graph.SparseLaplacian;
import org.productgraph.internal.Require;
import org.productgraph.run.InvalidInputException;

/**
 * A condition that a learned graph must meet, such as a number of components.
 *
 * <p>Solvers go by what a constraint declares, never by its class. The built-in solvers know three
 * declarations: {@link #trace}, {@link #components} and {@link #barrier}. A constraint that makes
 * none needs a solver of its own, and is an error without one. A constraint may make several, and
 * each is honoured or refused. A converged result is always checked with {@link #isSatisfiedBy} as
 * well.
 *
 * @since 0.1.0
 */
public interface Constraint {
  /** Returns the name that messages call this constraint by. */
  String name();

  /** Returns whether a graph satisfies it, up to rounding. */
  boolean isSatisfiedBy(Laplacian graph);

  /** Returns the required trace, if that is what it constrains. */
  default OptionalDouble trace() {
    return OptionalDouble.empty();
  }

  /** Returns the required number of connected components, if that is what it constrains. */
  default OptionalInt components() {
    return OptionalInt.empty();
  }

  /**
   * Returns infinity for the pairs it forbids and 0 for the rest, if that is what it constrains.
   */
  default Optional<PairValues> barrier() {
    return Optional.empty();
  }

  /**
   * Requires the trace of the Laplacian, which is twice the total edge weight, to equal this value.
   *
   * @throws InvalidInputException unless the trace is positive and finite
   */
  static Constraint ofTrace(double trace) {
    return new Constraints.Trace(Require.positive("The trace", trace));
  }

  /**
   * Requires exactly this many connected components.
   *
   * @throws InvalidInputException if the count is below 1
   */
  static Constraint ofComponents(int count) {
    return new Constraints.Components(Require.atLeastOne("The number of components", count));
  }

  /**
   * Forbids every pair that is an edge of this graph.
   *
   * @throws InvalidInputException as {@link SparseLaplacian#copyOf} does
   */
  static Constraint forbidding(Laplacian pairs) {
    return new Constraints.Forbidden(SparseLaplacian.copyOf(pairs));
  }
}
