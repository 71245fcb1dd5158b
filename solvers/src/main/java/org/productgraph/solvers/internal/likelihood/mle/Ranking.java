package org.productgraph.solvers.internal.likelihood.mle;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.productgraph.internal.DisjointSets;
import org.productgraph.solvers.internal.likelihood.newton.EdgeVariables;

/**
 * The edges of a fit, ranked by w z sqrt(fibres), which is about their t statistic. A forest that
 * keeps each factor connected comes first, since without it the likelihood is zero.
 */
final class Ranking {
  private record Scored(int variable, double score) {}

  private static final Comparator<Scored> BEST_FIRST =
      Comparator.comparingDouble(Scored::score).reversed().thenComparingInt(Scored::variable);

  private final Map<LearnedFactor, List<Scored>> edges = new HashMap<>();

  Ranking(Likelihood likelihood, double[] x) {
    likelihood.learned().forEach(factor -> edges.put(factor, scored(factor, x)));
  }

  private static List<Scored> scored(LearnedFactor factor, double[] x) {
    EdgeVariables pairs = factor.pairs();
    List<Scored> scored = new ArrayList<>();
    for (int k : factor.edges(x)) {
      int e = k - factor.offset;
      scored.add(new Scored(k, x[k] * factor.costs()[e] * Math.sqrt(factor.fibres[e])));
    }
    scored.sort(BEST_FIRST);
    DisjointSets forest = new DisjointSets(pairs.size());
    for (int rank = 0; rank < scored.size(); rank++) {
      int k = scored.get(rank).variable();
      if (forest.join(pairs.sources()[k - factor.offset], pairs.targets()[k - factor.offset])) {
        scored.set(rank, new Scored(k, Double.POSITIVE_INFINITY));
      }
    }
    return scored;
  }

  private Stream<Scored> edgesOf(List<LearnedFactor> factors) {
    return factors.stream().flatMap(factor -> edges.getOrDefault(factor, List.of()).stream());
  }

  /** Returns how many edges of some factors have at least this score. */
  int countAbove(List<LearnedFactor> factors, double score) {
    return (int) edgesOf(factors).filter(edge -> edge.score() >= score).count();
  }

  /** Permits no variables of some factors but their best {@code count} edges and the forests. */
  void keep(List<LearnedFactor> factors, long count, BitSet permitted) {
    for (LearnedFactor factor : factors) {
      permitted.clear(factor.offset, factor.offset + factor.count());
    }
    edgesOf(factors)
        .sorted(BEST_FIRST)
        .limit(Math.max(count, countAbove(factors, Double.POSITIVE_INFINITY)))
        .forEach(edge -> permitted.set(edge.variable()));
  }
}
