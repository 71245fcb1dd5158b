package org.productgraph.solvers.internal.graph.rank;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.productgraph.internal.Require;
import org.productgraph.internal.Text;
import org.productgraph.plugin.Arguments;
import org.productgraph.plugin.Choice;
import org.productgraph.plugin.Parameter;
import org.productgraph.plugin.internal.BuiltIn;
import org.productgraph.problem.Problem;
import org.productgraph.problem.Solution;
import org.productgraph.problem.Solver;
import org.productgraph.problem.SolverOptions;

/**
 * The solver for a number of components K (Algorithm 2 of Kadambari and Chepuri 2021). It
 * alternates V, the K lowest eigenvectors of L, with a convex solve in which a pair costs gamma
 * |V_i - V_j|^2 more. That solve is left to whichever solver supports the rest of the problem.
 *
 * <p>The problem is not convex. The first V comes from a spectral clustering of the warm start or,
 * without one, of the nodes' nearest neighbours. Mild cycles then move nodes ({@link Regrouping}),
 * and ever stronger ones part the clusters ({@link Cycles}).
 */
public final class CyclicEigen extends BuiltIn implements Solver {
  static final String NAME = "cyclic-eigen";

  private final Function<Arguments, CyclePlan> plans;

  public CyclicEigen() {
    this(CyclePlan::of);
  }

  private CyclicEigen(Function<Arguments, CyclePlan> plans) {
    super(
        NAME,
        "a given number of components, by alternating eigenvectors with another solver",
        Parameter.optional(
            "gamma",
            "a fixed penalty, as in the paper; by default it adapts until the count is exact"),
        Parameter.withDefault(
            "start",
            "'clusters', or the paper's 'relaxed': the eigenvectors without the constraint",
            "clusters"),
        Parameter.withDefault(
            "cycles",
            "the most cycles that move nodes between clusters; 0 keeps the start",
            Integer.toString(CyclePlan.DEFAULT.cycles())),
        Parameter.optional(
            "inner", "the solver of the convex steps; write a comma in its parameters as %2C"));
    this.plans = plans;
  }

  /** Returns this solver with a plan in place of parameters. */
  static Choice<Solver> following(CyclePlan plan) {
    Solver solver = new CyclicEigen(arguments -> plan);
    return new Choice<>(solver, Arguments.of(solver, Map.of()));
  }

  /** It supports whatever another solver does, by calling it, so it comes last. */
  @Override
  public int priority() {
    return Integer.MIN_VALUE;
  }

  @Override
  public List<String> obstacles(Problem problem, SolverOptions options) {
    Problem relaxed = RankSolver.relaxed(problem);
    return options.registry().all(Solver.class).stream()
        .filter(solver -> !solver.name().equals(NAME))
        .map(solver -> solver.obstacles(relaxed, options))
        .min(Comparator.comparingInt(List::size))
        .orElse(List.of("a problem without a second solver for its convex steps"));
  }

  @Override
  public boolean mayMissComponents(Arguments arguments) {
    return plans.apply(arguments).gamma().isPresent();
  }

  @Override
  public Solution solve(Problem problem, Arguments arguments, SolverOptions options) {
    Problem relaxed = RankSolver.relaxed(problem);
    CyclePlan plan = plans.apply(arguments);
    SolverOptions inner = options.withSolver(plan.inner());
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
    if (plan.fromClusters()) {
      // At a fixed gamma every cycle updates the eigenvectors, as in the paper.
      cycles.startFromClusters(plan.gamma().isPresent() ? 0 : plan.cycles());
    }
    return plan.gamma().isPresent()
        ? cycles.atFixed(plan.gamma().getAsDouble())
        : cycles.untilExact();
  }
}
