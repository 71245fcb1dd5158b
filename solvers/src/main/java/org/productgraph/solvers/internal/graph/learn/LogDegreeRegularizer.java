package org.productgraph.solvers.internal.graph.learn;

import java.util.List;
import org.productgraph.plugin.Parameter;
import org.productgraph.plugin.internal.BuiltIn;
import org.productgraph.problem.Objective;
import org.productgraph.problem.Regularizer;

/**
 * The regularizer of Kalofolias (2016): a logarithmic barrier on the degrees, and no fixed trace.
 */
public final class LogDegreeRegularizer extends BuiltIn implements Regularizer {
  public LogDegreeRegularizer() {
    super(
        "log-degree",
        "-alpha sum log degree + 2 beta sum weight^2; isolates no node",
        Parameter.withDefault("alpha", "the weight of the barrier", "1"));
  }

  @Override
  public boolean controlsSparsity() {
    return true;
  }

  /** The edges depend on alpha beta / z^2 alone. */
  @Override
  public double typicalBeta(Context context) {
    return context.typicalDistance()
        * context.typicalDistance()
        / context.arguments().positive("alpha");
  }

  @Override
  public List<Objective> terms(Context context) {
    return List.of(Objective.logDegree(context.arguments().positive("alpha"), context.beta()));
  }
}
