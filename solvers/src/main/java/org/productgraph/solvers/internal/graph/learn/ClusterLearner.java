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
import org.productgraph.solvers.internal.graph.rank.Ties;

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
    return settings
        .clusters()
        .filter(known -> settings.gamma().isEmpty())
        .flatMap(known -> data.naming(() -> within(known, beta, start)))
        .orElseGet(() -> byCycles(beta));
  }

  private Solution byCycles(double beta) {
    Solution separated =
        data.naming(() -> RankSolver.of(learner.problem(beta), options, settings.gamma()).solve());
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
   * Clusters that are known only forbid the pairs between them. That fails only if a plugin forbids
   * what would hold one of them together.
   */
  private Optional<Solution> within(Partition known, double first, Optional<SparseLaplacian> free) {
    DegreeSearch.Trial trial =
        (beta, start) -> {
          Problem parted = learner.relaxed(beta).subjectTo(ConnectedClusters.separating(known));
          return Ties.complete(
              start.map(options::withWarmStart).orElse(options).solve(parted), known, parted);
        };
    if (!ConnectedClusters.canConnect(known, Candidates.totalCostOf(learner.relaxed(first)))) {
      return Optional.empty();
    }
    Optional<SparseLaplacian> start = free.map(graph -> ConnectedClusters.within(graph, known));
    Solution solution;
    if (settings.degree().isPresent()) {
      DegreeSearch search = new DegreeSearch(data.nodes(), settings.degree().getAsDouble());
      Solution found = search.run(first, start, trial);
      solution = missedDegree(search, found).map(found::withWarning).orElse(found);
    } else {
      solution = trial.at(first, start).withParameter("beta", first);
    }
    return Optional.of(solution).filter(found -> found.laplacian().components().equals(known));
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
