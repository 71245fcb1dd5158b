package org.productgraph.problem;

import java.util.List;
import org.productgraph.plugin.Arguments;
import org.productgraph.plugin.Provider;
import org.productgraph.run.InvalidInputException;
import org.productgraph.signal.Axis;

/**
 * The extension point for what is known about a graph apart from the data, such as that far-off
 * stations are seldom linked. A regularizer adds terms to the {@link Problem} of each axis; most
 * implement {@link #terms} alone.
 *
 * @since 0.1.0
 */
public interface Regularizer extends Provider {
  /**
   * Returns the terms for one axis; none if the regularizer does not apply to it.
   *
   * @throws InvalidInputException if its arguments cannot be used, or do not suit the axis
   */
  List<Objective> terms(Context context);

  /**
   * Returns the constraints for one axis.
   *
   * @throws InvalidInputException if its arguments cannot be used, or do not suit the axis
   */
  default List<Constraint> constraints(Context context) {
    return List.of();
  }

  /**
   * Returns whether its terms use {@link Context#beta}, so that a larger beta gives more edges.
   * Such a regularizer takes the place of the default, {@code frobenius}; any other joins it.
   */
  default boolean controlsSparsity() {
    return false;
  }

  /**
   * Returns a beta that gives a sparse graph, to within a few orders of magnitude. The search for a
   * degree starts from it, and does not depend on the data's units if this follows them.
   */
  default double typicalBeta(Context context) {
    return context.typicalDistance();
  }

  /**
   * What a regularizer is told about the axis at hand. The library implements it.
   *
   * @since 0.1.0
   */
  interface Context {
    /** Returns the axis, with its node labels. */
    Axis axis();

    /** Returns the values of the regularizer's parameters. */
    Arguments arguments();

    /**
     * Returns a typical distance between neighbouring nodes, in the units of the objective. Weights
     * are of order 1, so a term multiplied by this weighs about as much as the data, at any scale.
     */
    double typicalDistance();

    /** Returns the sparsity parameter; only for a regularizer that {@link #controlsSparsity}. */
    double beta();
  }
}
