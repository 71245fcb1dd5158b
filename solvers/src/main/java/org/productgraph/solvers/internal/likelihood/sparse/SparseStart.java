package org.productgraph.solvers.internal.likelihood.sparse;

import java.util.BitSet;
import org.productgraph.internal.Vectors;
import org.productgraph.solvers.internal.likelihood.newton.EdgeVariables;

/** A first guess at a factor, on a few likely pairs for each node. The fit adds those it lacks. */
public final class SparseStart {
  /** Two or eight take about as many steps, on the paper's model and on shares' returns. */
  private static final int NEIGHBOURS = 4;

  /** A node at the very centre of the others is given this share of its mean distance. */
  private static final double LEAST_SPREAD = 0.01;

  private SparseStart() {}

  /**
   * Returns a weight for each pair. At the optimum, weights times costs add up to the number of
   * nodes less that of the components, so each node shares out 1 among its pairs.
   */
  public static double[] weights(EdgeVariables pairs, double[] costs) {
    double[] ranks = relativeCosts(pairs, costs);
    BitSet likely = PairChoice.bestOfEachNode(pairs, ranks, NEIGHBOURS);
    PairChoice.connect(pairs, ranks, likely);
    int[] chosen = likely.stream().toArray();
    double[] counts = new double[pairs.size()];
    for (int e : chosen) {
      counts[pairs.sources()[e]]++;
      counts[pairs.targets()[e]]++;
    }
    double[] weights = new double[costs.length];
    for (int e : chosen) {
      weights[e] = (1 / counts[pairs.sources()[e]] + 1 / counts[pairs.targets()[e]]) / costs[e];
    }
    return weights;
  }

  /**
   * Divides each cost by what it would be if the two nodes were unrelated: the sum of their spreads
   * about the centre. By the costs alone, the quietest nodes would be everyone's neighbours.
   */
  private static double[] relativeCosts(EdgeVariables pairs, double[] costs) {
    int[] sources = pairs.sources();
    int[] targets = pairs.targets();
    double[] spreads = new double[pairs.size()];
    double[] counts = new double[pairs.size()];
    for (int e = 0; e < costs.length; e++) {
      spreads[sources[e]] += costs[e];
      spreads[targets[e]] += costs[e];
      counts[sources[e]]++;
      counts[targets[e]]++;
    }
    double meanSpread = Vectors.sum(costs) / costs.length / 2;
    for (int node = 0; node < spreads.length; node++) {
      double meanCost = spreads[node] / counts[node];
      spreads[node] = Math.max(meanCost - meanSpread, LEAST_SPREAD * meanCost);
    }
    double[] relative = new double[costs.length];
    for (int e = 0; e < costs.length; e++) {
      relative[e] = costs[e] / (spreads[sources[e]] + spreads[targets[e]]);
    }
    return relative;
  }
}
