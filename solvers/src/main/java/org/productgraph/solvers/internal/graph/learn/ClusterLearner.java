package org.productgraph.solvers.internal.graph.learn;

import java.util.Optional;
import org.productgraph.AxisSettings;
import org.productgraph.graph.Partition;
import org.productgraph.graph.SparseLaplacian;
import org.productgraph.internal.Text;
import org.productgraph.problem.Convergence;
import org.productgraph.problem.Problem;
import org.productgraph.problem.Solution;
import org.productgraph.problem.SolverOptions;
import org.productgraph.problem.Status;
import org.productgraph.solvers.internal.graph.axis.AxisDistances;
import org.productgraph.solvers.internal.graph.axis.SolveLog;
import org.productgraph.solvers.internal.graph.cluster.ConnectedClusters;
import org.productgraph.solvers.internal.graph.convex.Candidates;
import org.productgraph.solvers.internal.graph.rank.RankSolver;
import org.productgraph.solvers.internal.graph.rank.Stiffening;

/** Learns the graph of an axis that must have a given number of components. */
record ClusterLearner(
    AxisLearner learner,
    AxisDistances data,
    AxisSettings settings,
    SolverOptions options,
    int count) {
  /**
   * The search for a degree is repeated at each step, so it evens the degrees less far than the
   * cycles do.
   */
  private static final double MOST_EVENING = 100;

  /** A solution inside the clusters, with the beta and the further stiffening that gave it. */
  private record Result(Solution solution, double beta, Stiffening stiffening) {}

  /** Solves at the beta that the unconstrained graph had, which is the start if it is known. */
  Solution solve(double beta, Optional<SparseLaplacian> start) {
    data.requireDistinct(count);
    Solution separated = data.naming(() -> separate(learner.problem(beta), start));
    Stiffening stiffening = Stiffening.of(separated);
    Result result =
        new Result(
            Stiffening.withoutAccount(separated), beta * stiffening.betaFactor(), stiffening);
    if (settings.degree().isPresent()
        && settings.gamma().isEmpty()
        && separated.convergence().status().isSuccess()
        && separated.laplacian().components().count() == count) {
      DegreeSearch search = new DegreeSearch(data.nodes(), settings.degree().getAsDouble());
      Result found = atDegree(result, search);
      return account(found, missedDegree(search, found.solution()));
    }
    return account(result, raisedBeta(beta, result.beta()));
  }

  /**
   * Clusters that are known only forbid the pairs between them. The cycles are then needed only if
   * one of them falls apart, or for the paper's scheme at a fixed gamma.
   */
  private Solution separate(Problem problem, Optional<SparseLaplacian> start) {
    RankSolver unaided = RankSolver.of(problem, options, settings.gamma());
    Optional<Partition> known =
        settings
            .clusters()
            .filter(found -> ConnectedClusters.canConnect(found, Candidates.totalCostOf(problem)));
    if (known.isEmpty() || settings.gamma().isPresent()) {
      return unaided.solve();
    }
    Problem parted = problem.subjectTo(ConnectedClusters.separating(known.get()));
    Solution plain =
        start
            .map(graph -> options.withWarmStart(ConnectedClusters.within(graph, known.get())))
            .orElse(options)
            .solve(RankSolver.relaxed(parted));
    return plain.laplacian().components().equals(known.get())
        ? plain
        : RankSolver.of(parted, options, settings.gamma()).solve();
  }

  private Optional<String> missedDegree(DegreeSearch search, Solution solution) {
    if (!search.isMissedBy(solution)) {
      return Optional.empty();
    }
    SparseLaplacian graph = solution.laplacian();
    return Optional.of(
        Text.format(
            "The mean degree is %s, not %s: the clusters must stay apart, and each in one piece.",
            Text.number(2.0 * graph.edgeCount() / data.nodes()),
            Text.number(settings.degree().orElseThrow())));
  }

  private Optional<String> raisedBeta(double asked, double beta) {
    return beta > asked
        ? Optional.of(
            Text.format(
                "Beta was raised to %s, because at %s the graph falls into more than %s.",
                Text.number(beta),
                Text.number(asked),
                Text.count(count - (settings.axis().size() - data.nodes()), "component")))
        : Optional.empty();
  }

  /** A beta that was left to the method is as asked whatever it comes to. */
  private Solution account(Result result, Optional<String> remark) {
    Problem asked = learner.problem(settings.beta().orElse(result.beta()));
    return result
        .stiffening()
        .account(
            result.solution().withParameter("beta", result.beta()),
            asked,
            remark.stream().toList());
  }

  /** Separating the clusters changes the degree; this searches for it again inside them. */
  private Result atDegree(Result separated, DegreeSearch search) {
    SparseLaplacian graph = separated.solution().laplacian();
    Partition clusters = graph.components();
    // The beta that the search starts from has the beta factor in it already.
    Stiffening evening = new Stiffening(separated.stiffening().degreeFactor(), 1);
    SolveLog log = new SolveLog();
    while (true) {
      Solution found =
          log.add(search.run(separated.beta(), Optional.of(graph), inside(clusters, evening)));
      if (found.laplacian().components().equals(clusters)) {
        Convergence cycles = separated.solution().convergence();
        Convergence last =
            new Convergence(
                Status.CONVERGED,
                cycles.iterations(),
                found.convergence().objective(),
                found.convergence().gap(),
                cycles.history());
        Solution solution =
            separated.solution().withLaplacian(found.laplacian()).withConvergence(log.judge(last));
        return new Result(
            solution, found.parameters().getOrDefault("beta", separated.beta()), evening);
      }
      if (!evening.canEven(learner.problem(separated.beta()), MOST_EVENING)) {
        return new Result(
            log.judge(separated.solution()), separated.beta(), separated.stiffening());
      }
      evening = evening.evener();
    }
  }

  private DegreeSearch.Trial inside(Partition clusters, Stiffening evening) {
    return (beta, start) -> {
      Problem problem = learner.relaxed(beta).subjectTo(ConnectedClusters.separating(clusters));
      return options.withWarmStart(start.orElseThrow()).solve(evening.applyTo(problem));
    };
  }
}
