package org.productgraph.solvers.internal.mle;

import java.util.Arrays;
import java.util.List;
import org.productgraph.internal.DisjointSets;
import org.productgraph.internal.Vectors;
import org.productgraph.solvers.internal.newton.EdgeVariables;

/**
 * The edges of a fit, ranked by w z sqrt(fibres), which is about their t statistic. A forest that
 * keeps each factor connected comes first, since without it the likelihood is zero.
 */
final class Ranking {
  private final double[] x;
  private final double[] scores;

  Ranking(Likelihood likelihood, double[] x) {
    this.x = x;
    scores = Vectors.filled(x.length, Double.POSITIVE_INFINITY);
    for (LearnedFactor factor : likelihood.learned()) {
      EdgeVariables pairs = factor.pairs();
      double[] costs = factor.costs();
      for (int e = 0; e < costs.length; e++) {
        scores[pairs.offset() + e] = x[pairs.offset() + e] * costs[e] * Math.sqrt(factor.fibres[e]);
      }
      DisjointSets forest = new DisjointSets(pairs.size());
      for (int k : descending(List.of(factor))) {
        if (forest.join(pairs.sources()[k - pairs.offset()], pairs.targets()[k - pairs.offset()])) {
          scores[k] = Double.POSITIVE_INFINITY;
        }
      }
    }
  }

  /** Returns the variables of some factors that are edges, best first. */
  private int[] descending(List<LearnedFactor> factors) {
    int[] edges =
        factors.stream().flatMapToInt(LearnedFactor::variables).filter(k -> x[k] > 0).toArray();
    return Arrays.stream(Vectors.order(Arrays.stream(edges).mapToDouble(k -> -scores[k]).toArray()))
        .map(rank -> edges[rank])
        .toArray();
  }

  /** Returns how many edges of some factors have at least this score. */
  int countAbove(List<LearnedFactor> factors, double score) {
    return (int)
        factors.stream()
            .flatMapToInt(LearnedFactor::variables)
            .filter(k -> x[k] > 0 && scores[k] >= score)
            .count();
  }

  /**
   * Holds at zero all variables of some factors but their best {@code count} edges and the forests.
   */
  void keep(List<LearnedFactor> factors, long count, double[] penalties) {
    factors.stream()
        .flatMapToInt(LearnedFactor::variables)
        .forEach(k -> penalties[k] = Double.POSITIVE_INFINITY);
    int[] edges = descending(factors);
    for (int rank = 0;
        rank < edges.length && (rank < count || Double.isInfinite(scores[edges[rank]]));
        rank++) {
      penalties[edges[rank]] = 0;
    }
  }
}
