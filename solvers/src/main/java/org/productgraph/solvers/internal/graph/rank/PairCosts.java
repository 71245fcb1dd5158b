package org.productgraph.solvers.internal.graph.rank;

import java.util.Arrays;
import java.util.List;
import org.productgraph.graph.PairValues;
import org.productgraph.internal.Vectors;
import org.productgraph.problem.EdgeWeights;
import org.productgraph.problem.Objective;
import org.productgraph.problem.Problem;
import org.productgraph.solvers.internal.graph.convex.Candidates;

/** What linking each pair costs in a problem, whether or not its terms declare that. */
final class PairCosts {
  private PairCosts() {}

  /**
   * Returns the declared costs plus the slopes of the other terms where all pairs weigh the same.
   * Those are the costs themselves for a linear term, and nothing for one that treats all pairs
   * alike.
   *
   * @param trace about the trace of the solution
   */
  static PairValues of(Problem problem, double trace) {
    int n = problem.size();
    PairValues declared = Candidates.totalCostOf(problem);
    List<Objective> hidden =
        problem.objectives().stream().filter(term -> term.structure().isEmpty()).toList();
    if (hidden.isEmpty()) {
      return declared;
    }
    Candidates pairs = Candidates.all(problem);
    double[] slopes = new double[pairs.count()];
    EdgeWeights even =
        pairs.at(Vectors.filled(slopes.length, (trace > 0 ? trace : n) / (2.0 * slopes.length)));
    hidden.forEach(term -> term.addGradient(even, slopes));
    double lowest = Arrays.stream(slopes).min().orElse(0);
    return PairValues.of(
        n,
        (i, j) -> {
          int pair = pairs.indexOf(i, j);
          return pair < 0 ? Double.POSITIVE_INFINITY : declared.get(i, j) + (slopes[pair] - lowest);
        });
  }
}
