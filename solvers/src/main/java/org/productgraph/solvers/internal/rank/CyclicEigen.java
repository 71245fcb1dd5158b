package org.productgraph.solvers.internal.rank;

import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import org.productgraph.internal.Require;
import org.productgraph.internal.Text;
import org.productgraph.plugin.Arguments;
import org.productgraph.plugin.Parameter;
import org.productgraph.problem.Constraint;
import org.productgraph.problem.Objective;
import org.productgraph.problem.Problem;
import org.productgraph.problem.Solution;
import org.productgraph.problem.Solver;
import org.productgraph.problem.SolverOptions;

/**
 * The solver for a number of components K (Algorithm 2 of Kadambari and Chepuri 2021). It
 * alternates V, the K lowest eigenvectors of L, with a convex solve in which a pair costs gamma
 * |V_i - V_j|^2 more. That solve is left to whichever solver supports the rest of the problem.
 *
 * <p>The problem is not convex, and the first V comes from a spectral clustering of the warm start.
 */
public final class CyclicEigen implements Solver {
  private static final String NAME = "cyclic-eigen";

  /**
   * Returns options that solve with this solver, around any convex one that the given options name.
   */
  public static SolverOptions options(SolverOptions given, OptionalDouble gamma) {
    String named = given.solver().orElse(NAME);
    String request = named.startsWith(NAME) ? named : NAME + ":inner=" + named;
    if (gamma.isPresent()) {
      return given.withSolver(
          request + (request.contains(":") ? "," : ":") + "gamma=" + gamma.getAsDouble());
    }
    // A plugin may offer a solver of its own for the constraint, by name or by priority.
    Problem probe =
        Problem.of(2, List.of(Objective.frobenius(1)), List.of(Constraint.ofComponents(1)));
    return given.solver().isEmpty()
            || given
                .registry()
                .choose(Solver.class, named)
                .provider()
                .obstacles(probe, given)
                .isEmpty()
        ? given
        : given.withSolver(request);
  }

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public String description() {
    return "a given number of components, by alternating eigenvectors with another solver";
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(
        Parameter.optional(
            "gamma",
            "a fixed penalty, as in the paper; by default it adapts until the count is exact"),
        Parameter.withDefault(
            "start",
            "'clusters', or the paper's 'relaxed': the eigenvectors without the constraint",
            "clusters"),
        Parameter.optional("inner", "the solver of the convex steps"));
  }

  /** It supports whatever another solver does, by calling it, so it comes last. */
  @Override
  public int priority() {
    return Integer.MIN_VALUE;
  }

  @Override
  public List<String> obstacles(Problem problem, SolverOptions options) {
    Problem relaxed = relaxed(problem);
    return options.registry().all(Solver.class).stream()
        .filter(solver -> !solver.name().equals(NAME))
        .map(solver -> solver.obstacles(relaxed, options))
        .min(Comparator.comparingInt(List::size))
        .orElse(List.of("a problem without a second solver for its convex steps"));
  }

  private static Problem relaxed(Problem problem) {
    return Problem.of(
        problem.size(),
        problem.objectives(),
        problem.constraints().stream().filter(c -> c.components().isEmpty()).toList());
  }

  @Override
  public Solution solve(Problem problem, Arguments arguments, SolverOptions options) {
    Problem relaxed = relaxed(problem);
    SolverOptions inner =
        options.withSolver(arguments.has("inner") ? arguments.text("inner") : null);
    Require.that(
        !inner.choose(relaxed).provider().name().equals(NAME),
        "'%s' cannot be its own inner solver.",
        NAME);
    if (problem.components().isEmpty()) {
      return inner.solve(relaxed);
    }
    int count = problem.components().getAsInt();
    int n = problem.size();
    Require.that(
        count <= n, "A graph of %s cannot have %d components.", Text.count(n, "node"), count);
    Require.that(
        count < n || problem.trace().isEmpty(),
        "%s of %s would leave no edge at all. Ask for fewer.",
        Text.count(count, "component"),
        Text.count(n, "node"));
    Cycles cycles = new Cycles(relaxed, count, inner);
    if (arguments.oneOf("start", "clusters", "relaxed").equals("clusters")) {
      cycles.startFromClusters();
    }
    return arguments.has("gamma")
        ? cycles.atFixed(arguments.positive("gamma"))
        : cycles.untilExact();
  }
}
