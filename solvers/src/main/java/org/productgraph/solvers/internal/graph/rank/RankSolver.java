package org.productgraph.solvers.internal.graph.rank;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.productgraph.graph.Laplacian;
import org.productgraph.graph.PairValues;
import org.productgraph.plugin.Choice;
import org.productgraph.problem.Constraint;
import org.productgraph.problem.Problem;
import org.productgraph.problem.Solution;
import org.productgraph.problem.Solver;
import org.productgraph.problem.SolverOptions;
import org.productgraph.solvers.internal.graph.cluster.Affinities;
import org.productgraph.solvers.internal.graph.cluster.Barrier;
import org.productgraph.solvers.internal.graph.convex.Candidates;

/**
 * The solver of a problem with a number of components: a plugin's, if that supports it and no gamma
 * is given, and otherwise {@link CyclicEigen} around any convex solver that was named.
 */
public final class RankSolver {
  private final Problem problem;
  private final SolverOptions options;

  /** Null if the options name a plugin's solver. */
  private final @Nullable CyclePlan plan;

  private RankSolver(Problem problem, SolverOptions options, @Nullable CyclePlan plan) {
    this.problem = problem;
    this.options = options;
    this.plan = plan;
  }

  public static RankSolver of(Problem problem, SolverOptions given, OptionalDouble gamma) {
    String name =
        given
            .solver()
            .orElseGet(
                () ->
                    gamma.isPresent() ? CyclicEigen.NAME : given.choose(problem).provider().name());
    Choice<Solver> named = given.registry().choose(Solver.class, name);
    boolean cyclic = named.provider() instanceof CyclicEigen;
    if (!cyclic && gamma.isEmpty() && named.provider().obstacles(problem, given).isEmpty()) {
      return new RankSolver(problem, given.withSolver(name), null);
    }
    CyclePlan plan = cyclic ? CyclePlan.of(named.arguments()) : CyclePlan.DEFAULT.withInner(name);
    return new RankSolver(
        problem, given, gamma.isPresent() ? plan.withGamma(gamma.getAsDouble()) : plan);
  }

  /**
   * Solves the problem. A plugin's solver starts from the neighbour graph, as the built-in does.
   */
  public Solution solve() {
    if (plan != null) {
      return options.solve(problem, CyclicEigen.following(plan));
    }
    PairValues costs = Candidates.totalCostOf(problem);
    int count = problem.components().orElseThrow();
    return options
        .withWarmStart(Affinities.of(costs, count, options.seed(), options.execution()))
        .solve(problem);
  }

  /** Solves the problem without moving any node out of its cluster in a graph. */
  public Solution solveKeepingClustersOf(Laplacian start) {
    SolverOptions started = options.withWarmStart(start);
    return plan == null
        ? started.solve(problem)
        : started.solve(problem, CyclicEigen.following(plan.withCycles(0)));
  }

  /** Returns the names of the solvers that run, by their keys in the settings. */
  public Map<String, String> describe() {
    if (plan == null) {
      return Map.of("solver", options.choose(problem).toString());
    }
    Choice<Solver> convex = options.withSolver(plan.inner()).choose(relaxed(problem));
    return new TreeMap<>(Map.of("solver", CyclicEigen.NAME, "inner-solver", convex.toString()));
  }

  /**
   * Returns a problem without its number of components, but with all else that its constraints
   * declare.
   */
  public static Problem relaxed(Problem problem) {
    List<Constraint> rest = new ArrayList<>();
    for (Constraint constraint : problem.constraints()) {
      if (constraint.components().isEmpty()) {
        rest.add(constraint);
      } else {
        constraint.trace().ifPresent(trace -> rest.add(Constraint.ofTrace(trace)));
        constraint
            .barrier()
            .ifPresent(barrier -> rest.add(new Barrier(constraint.name(), barrier)));
      }
    }
    return Problem.of(problem.size(), problem.objectives(), rest);
  }
}
