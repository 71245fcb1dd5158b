package org.productgraph.solvers.internal.restore.smoother;

import java.util.Map;
import org.productgraph.restore.Fill;
import org.productgraph.restore.GapModel;

/**
 * The graph smoother with all its choices made.
 *
 * @param axes with any chain that was chosen
 * @param scaled whether each series is brought to its own unit
 * @param terms the weights of the terms
 */
public record SmootherFiller(SmootherAxes axes, boolean scaled, Weights terms)
    implements GapModel.Filler {
  @Override
  public Fill fill(GapModel.Task task) {
    return FittedSmoother.of(axes, task.readings(), scaled, task.execution()).fill(terms, task);
  }

  @Override
  public Map<String, Double> weights() {
    return terms.describe(axes);
  }
}
