package org.productgraph.solvers.internal.learn;

import java.util.List;
import java.util.Optional;
import org.productgraph.AxisSettings;
import org.productgraph.graph.PairValues;
import org.productgraph.graph.Partition;
import org.productgraph.graph.SparseLaplacian;
import org.productgraph.internal.Text;
import org.productgraph.internal.pairs.PairSweep;
import org.productgraph.problem.Constraint;
import org.productgraph.problem.Convergence;
import org.productgraph.problem.Problem;
import org.productgraph.problem.Solution;
import org.productgraph.problem.SolverOptions;
import org.productgraph.problem.Status;
import org.productgraph.solvers.internal.axis.AxisDistances;
import org.productgraph.solvers.internal.cluster.ConnectedClusters;
import org.productgraph.solvers.internal.convex.Candidates;
import org.productgraph.solvers.internal.rank.Affinities;
import org.productgraph.solvers.internal.rank.CyclicEigen;
import org.productgraph.solvers.internal.rank.Stiffening;

/** Learns the graph of an axis that must have a given number of components. */
final class ClusterLearner {
  private static final double MOST_EVENING = 100;

  private final AxisLearner learner;
  private final AxisDistances data;
  private final AxisSettings settings;
  private final SolverOptions options;

  ClusterLearner(
      AxisLearner learner, AxisDistances data, AxisSettings settings, SolverOptions options) {
    this.learner = learner;
    this.data = data;
    this.settings = settings;
    this.options = options;
  }

  /** Solves at the beta that the unconstrained graph had. */
  Solution solve(double beta, int count) {
    data.requireDistinct(count);
    Problem problem = learner.problem(beta);
    List<PairValues> costs =
        Candidates.costsOf(problem).stream().filter(PairValues::isNonNegative).toList();
    SparseLaplacian affinities =
        Affinities.of(PairSweep.ofSum(problem.size(), costs), count, options.execution());
    Solution solution =
        data.naming(
            () ->
                CyclicEigen.options(options, settings.gamma())
                    .withWarmStart(affinities)
                    .solve(problem.subjectTo(Constraint.ofComponents(count))));
    double raised = beta * Stiffening.of(solution).betaFactor();
    solution = solution.withParameter("beta", raised);
    if (settings.beta().isPresent() && raised > beta) {
      return solution.withWarning(
          Text.format(
              "Beta was raised to %s, because at %s the graph falls into more than %s.",
              Text.number(raised), Text.number(beta), Text.count(count, "component")));
    }
    return settings.degree().isPresent()
            && settings.gamma().isEmpty()
            && solution.convergence().status().isSuccess()
        ? atDegree(solution, raised)
        : solution;
  }

  /** Separating the clusters changes the degree; this searches for it again inside them. */
  private Solution atDegree(Solution separated, double beta) {
    Partition clusters = separated.laplacian().components();
    double degree = settings.degree().orElseThrow();
    DegreeSearch search = new DegreeSearch(clusters.size(), degree);
    // The beta that the search starts from has the beta factor in it already.
    Stiffening evening = new Stiffening(Stiffening.of(separated).degreeFactor(), 1);
    Solution found =
        search.run(beta, Optional.of(separated.laplacian()), inside(clusters, evening));
    while (!found.laplacian().components().equals(clusters)
        && evening.canEven(learner.problem(beta), MOST_EVENING)) {
      evening = evening.evener();
      found = search.run(beta, Optional.of(separated.laplacian()), inside(clusters, evening));
    }
    Solution best = separated;
    if (found.convergence().status().isSuccess()
        && found.laplacian().components().equals(clusters)) {
      Convergence cycles = separated.convergence();
      Convergence last =
          new Convergence(
              Status.CONVERGED,
              cycles.iterations(),
              found.convergence().objective(),
              found.convergence().gap(),
              cycles.history());
      best =
          separated
              .withLaplacian(found.laplacian())
              .withConvergence(last)
              .withParameter("beta", found.parameters().getOrDefault("beta", beta));
      best = evening.recordIn(best);
    }
    return search.explain(best, "the clusters must stay apart, and each in one piece");
  }

  private DegreeSearch.Trial inside(Partition clusters, Stiffening evening) {
    return (beta, start) -> {
      Problem problem = learner.problem(beta).subjectTo(ConnectedClusters.separating(clusters));
      return options.withWarmStart(start.orElseThrow()).solve(evening.applyTo(problem));
    };
  }
}
