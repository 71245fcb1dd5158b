package org.productgraph.solvers.internal.likelihood.mle;

import org.productgraph.solvers.internal.likelihood.newton.EdgeVariables;
import org.productgraph.solvers.internal.likelihood.newton.Subset;

/**
 * How the weights of one factor's pairs follow from an optimiser's variables.
 *
 * @param pairs the pairs that may have weight
 * @param variables each pair's variable, or {@link #CONSTANT}
 * @param rates each pair's weight where its variable is 1
 */
@SuppressWarnings("ArrayRecordComponent")
record WeightMap(EdgeVariables pairs, int[] variables, double[] rates) {
  /** Stands for a variable that is always 1. */
  static final int CONSTANT = -1;

  /** Returns the map of some of the variables, with the others at zero. */
  WeightMap among(Subset subset) {
    int[] places = subset.places();
    int[] kept = new int[variables.length];
    int count = 0;
    for (int e = 0; e < kept.length; e++) {
      if (variables[e] == CONSTANT || places[variables[e]] >= 0) {
        kept[count++] = e;
      }
    }
    int[] sources = new int[count];
    int[] targets = new int[count];
    int[] keptVariables = new int[count];
    double[] keptRates = new double[count];
    for (int k = 0; k < count; k++) {
      int e = kept[k];
      sources[k] = pairs.sources()[e];
      targets[k] = pairs.targets()[e];
      keptVariables[k] = variables[e] == CONSTANT ? CONSTANT : places[variables[e]];
      keptRates[k] = rates[e];
    }
    return new WeightMap(
        new EdgeVariables(pairs.size(), sources, targets), keptVariables, keptRates);
  }

  /** Returns the lower triangle of the factor at x. */
  double[][] laplacian(double[] x) {
    return pairs.laplacian(weights(x, 1));
  }

  /** Returns the changes of the weights in a direction. */
  double[] changes(double[] direction) {
    return weights(direction, 0);
  }

  private double[] weights(double[] x, double constant) {
    double[] weights = new double[rates.length];
    for (int e = 0; e < weights.length; e++) {
      weights[e] = rates[e] * (variables[e] == CONSTANT ? constant : x[variables[e]]);
    }
    return weights;
  }

  /** Adds the adjoint of {@link #changes} at a value per pair, over the number of nodes. */
  void addMeans(double[] values, double[] into) {
    double share = 1.0 / pairs.size();
    for (int e = 0; e < values.length; e++) {
      if (variables[e] != CONSTANT) {
        into[variables[e]] += share * rates[e] * values[e];
      }
    }
  }

  /**
   * Adds the inner product of a matrix with each variable's Laplacian, over the number of nodes.
   */
  void addDistances(double[][] lower, double[] into) {
    double[] distances = new double[rates.length];
    pairs.distances(lower, 1, distances);
    addMeans(distances, into);
  }
}
