package org.productgraph.solvers.internal.graph.rank;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import org.productgraph.graph.Laplacian;
import org.productgraph.graph.PairValues;
import org.productgraph.plugin.Arguments;
import org.productgraph.plugin.Choice;
import org.productgraph.problem.Constraint;
import org.productgraph.problem.Problem;
import org.productgraph.problem.Solver;
import org.productgraph.problem.SolverOptions;

/**
 * Chooses the solvers of a problem with a number of components, given the one that a user named.
 */
public final class RankSolvers {
  private RankSolvers() {}

  /**
   * Returns options that name a solver for the problem: a plugin's, if that supports it and no
   * gamma is given, and otherwise {@link CyclicEigen} around any convex solver that was named.
   */
  public static SolverOptions choose(Problem problem, SolverOptions given, OptionalDouble gamma) {
    Optional<String> named = given.solver();
    if (gamma.isEmpty() && named.isEmpty()) {
      return given.withSolver(given.choose(problem).provider().name());
    }
    Solver solver =
        given.registry().choose(Solver.class, named.orElse(CyclicEigen.NAME)).provider();
    boolean itself =
        solver.name().equals(CyclicEigen.NAME)
            || (gamma.isEmpty() && solver.obstacles(problem, given).isEmpty());
    String request =
        itself
            ? named.orElse(CyclicEigen.NAME)
            : CyclicEigen.NAME + ":inner=" + escaped(named.orElseThrow());
    return given.withSolver(
        gamma.isPresent() ? plus(request, "gamma=" + gamma.getAsDouble()) : request);
  }

  /**
   * Returns whether options from {@link #choose} name {@link CyclicEigen}, not a plugin's solver.
   */
  public static boolean isBuiltIn(SolverOptions chosen) {
    return chosenIn(chosen).provider().name().equals(CyclicEigen.NAME);
  }

  /** Returns options from {@link #choose} that keep the clusters of the warm start. */
  public static SolverOptions keepingClusters(SolverOptions chosen) {
    if (!isBuiltIn(chosen)) {
      return chosen;
    }
    return chosen.withSolver(chosenIn(chosen).toString().replaceFirst("cycles=[^,]*", "cycles=0"));
  }

  /**
   * Returns the names of the solvers that options from {@link #choose} run, by their keys in the
   * settings.
   */
  public static Map<String, String> describe(Problem problem, SolverOptions chosen) {
    Choice<Solver> choice = chosenIn(chosen);
    if (!isBuiltIn(chosen)) {
      return Map.of("solver", choice.toString());
    }
    Choice<Solver> convex = inner(choice.arguments(), chosen).choose(relaxed(problem));
    return new TreeMap<>(Map.of("solver", CyclicEigen.NAME, "inner-solver", convex.toString()));
  }

  /** Returns the options for the convex steps of {@link CyclicEigen}. */
  static SolverOptions inner(Arguments arguments, SolverOptions options) {
    return options.withSolver(arguments.has("inner") ? unescaped(arguments.text("inner")) : null);
  }

  private static Choice<Solver> chosenIn(SolverOptions chosen) {
    return chosen.registry().choose(Solver.class, chosen.solver().orElseThrow());
  }

  private static String plus(String request, String argument) {
    return request + (request.contains(":") ? "," : ":") + argument;
  }

  /** The inner solver's second parameter would otherwise be read as one of the outer's. */
  private static String escaped(String request) {
    return request.replace("%", "%25").replace(",", "%2C");
  }

  private static String unescaped(String value) {
    return value.replace("%2C", ",").replace("%25", "%");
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

  /** The barrier of a constraint that also declares components. */
  private record Barrier(String name, PairValues values) implements Constraint {
    @Override
    public boolean isSatisfiedBy(Laplacian graph) {
      return graph.edges().stream()
          .allMatch(edge -> Double.isFinite(values.get(edge.source(), edge.target())));
    }

    @Override
    public Optional<PairValues> barrier() {
      return Optional.of(values);
    }
  }
}
