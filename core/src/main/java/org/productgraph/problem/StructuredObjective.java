package org.productgraph.problem;

import java.util.Arrays;
import java.util.Optional;
import org.productgraph.graph.PairValues;

/** The value and gradient that follow from a {@link Structure}. */
record StructuredObjective(String name, Structure form) implements Objective {
  @Override
  public Optional<Structure> structure() {
    return Optional.of(form);
  }

  @Override
  public double value(EdgeWeights weights) {
    double sum = form.constant();
    for (int e = 0; e < weights.count(); e++) {
      double weight = weights.weight(e);
      if (weight > 0) {
        sum += weight * (cost(weights, e) + form.squaredWeights() * weight);
      }
    }
    for (int node = 0; node < weights.size(); node++) {
      sum += weights.isListed(node) ? form.degreeTerm().value(weights.degree(node)) : 0;
    }
    return sum;
  }

  @Override
  public void addGradient(EdgeWeights weights, double[] gradient) {
    double[] slopes = new double[weights.size()];
    Arrays.setAll(
        slopes, node -> weights.isListed(node) ? form.degreeTerm().slope(weights.degree(node)) : 0);
    for (int e = 0; e < weights.count(); e++) {
      gradient[e] +=
          cost(weights, e)
              + 2 * form.squaredWeights() * weights.weight(e)
              + slopes[weights.source(e)]
              + slopes[weights.target(e)];
    }
  }

  private double cost(EdgeWeights weights, int pair) {
    double sum = 0;
    for (PairValues cost : form.edgeCosts()) {
      sum += cost.get(weights.source(pair), weights.target(pair));
    }
    return sum;
  }
}
