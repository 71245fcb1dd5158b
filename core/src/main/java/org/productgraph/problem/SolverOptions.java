package org.productgraph.problem;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.productgraph.graph.Laplacian;
import org.productgraph.internal.Require;
import org.productgraph.plugin.Arguments;
import org.productgraph.plugin.Choice;
import org.productgraph.plugin.Registry;
import org.productgraph.run.Execution;
import org.productgraph.run.InvalidInputException;

/** How to solve a {@link Problem}, and the way to have it solved. Immutable. */
public final class SolverOptions {
  private Registry registry = Registry.defaults();
  private Execution execution = Execution.defaults();
  private @Nullable String solver;
  private OptionalDouble tolerance = OptionalDouble.empty();
  private OptionalInt maxIterations = OptionalInt.empty();
  private @Nullable Laplacian warmStart;
  private long seed;

  private SolverOptions() {}

  /** Returns options that leave every choice to the solver, and the solver to the problem. */
  public static SolverOptions defaults() {
    return new SolverOptions();
  }

  private SolverOptions with(Consumer<SolverOptions> change) {
    SolverOptions copy = new SolverOptions();
    copy.registry = registry;
    copy.execution = execution;
    copy.solver = solver;
    copy.tolerance = tolerance;
    copy.maxIterations = maxIterations;
    copy.warmStart = warmStart;
    copy.seed = seed;
    change.accept(copy);
    return copy;
  }

  /** Returns a copy that finds providers in this registry. */
  public SolverOptions withRegistry(Registry registry) {
    return with(copy -> copy.registry = registry);
  }

  /** Returns a copy with this thread limit and progress listener. */
  public SolverOptions withExecution(Execution execution) {
    return with(copy -> copy.execution = execution);
  }

  /**
   * Returns a copy that uses {@code name} or {@code name:key=value,...}; null chooses by the
   * problem.
   */
  public SolverOptions withSolver(@Nullable String solver) {
    return with(copy -> copy.solver = solver);
  }

  /** Returns a copy that stops at this {@linkplain Convergence#gap gap}. */
  public SolverOptions withTolerance(double tolerance) {
    Require.positive("The tolerance", tolerance);
    return with(copy -> copy.tolerance = OptionalDouble.of(tolerance));
  }

  /** Returns a copy that gives up after this many iterations. */
  public SolverOptions withMaxIterations(int iterations) {
    Require.atLeastOne("The iteration limit", iterations);
    return with(copy -> copy.maxIterations = OptionalInt.of(iterations));
  }

  /** Returns a copy that starts from this graph. A convex problem's answer stays the same. */
  public SolverOptions withWarmStart(Laplacian graph) {
    return with(copy -> copy.warmStart = graph);
  }

  /**
   * Returns a copy with this seed for anything random, such as the starts of k-means; the default
   * is 0.
   *
   * @since 0.2.0
   */
  public SolverOptions withSeed(long seed) {
    return with(copy -> copy.seed = seed);
  }

  /**
   * Returns the seed for anything random.
   *
   * @since 0.2.0
   */
  public long seed() {
    return seed;
  }

  /** Returns the registry. */
  public Registry registry() {
    return registry;
  }

  /** Returns the thread limit and progress listener. */
  public Execution execution() {
    return execution;
  }

  /** Returns the solver, if one was named. */
  public Optional<String> solver() {
    return Optional.ofNullable(solver);
  }

  /** Returns the tolerance, if one was given. */
  public OptionalDouble tolerance() {
    return tolerance;
  }

  /** Returns the iteration limit, if one was given. */
  public OptionalInt maxIterations() {
    return maxIterations;
  }

  /** Returns the graph to start from, if one was given. */
  public Optional<Laplacian> warmStart() {
    return Optional.ofNullable(warmStart);
  }

  /**
   * Returns the solver that was named, or else the best one for a problem.
   *
   * @throws InvalidInputException naming the terms or constraints that it does not support
   */
  public Choice<Solver> choose(Problem problem) {
    if (solver != null) {
      Choice<Solver> named = registry.choose(Solver.class, solver);
      List<String> obstacles = named.provider().obstacles(problem, this);
      Require.that(
          obstacles.isEmpty(),
          "The solver '%s' does not support %s. Name no solver, and one that does is chosen.",
          named.provider().name(),
          String.join(" or ", obstacles));
      return named;
    }
    List<Solver> solvers = new ArrayList<>(registry.all(Solver.class));
    solvers.sort(Comparator.comparingInt(Solver::priority).reversed());
    List<String> fewest = List.of();
    for (Solver candidate : solvers) {
      List<String> obstacles = candidate.obstacles(problem, this);
      if (obstacles.isEmpty()) {
        return new Choice<>(candidate, Arguments.parse(candidate, ""));
      }
      fewest = fewest.isEmpty() || obstacles.size() <= fewest.size() ? obstacles : fewest;
    }
    Require.that(!solvers.isEmpty(), "No solver was found: is pgl-solvers on the class path?");
    throw new InvalidInputException(
        "No solver supports " + String.join(" together with ", fewest) + ".");
  }

  /**
   * Solves a problem with the solver that {@link #choose} returns.
   *
   * @throws InvalidInputException if no solver supports the problem, a term gives NaN, or the
   *     solver claims success for a graph that violates a constraint
   */
  public Solution solve(Problem problem) {
    if (warmStart != null) {
      Require.that(
          warmStart.size() == problem.size(),
          "The warm start has %d nodes, but the problem has %d.",
          warmStart.size(),
          problem.size());
    }
    Choice<Solver> choice = choose(problem);
    Solution solution = choice.provider().solve(problem, choice.arguments(), this);
    SolutionCheck.verify(problem, choice, solution, tolerance);
    return solution;
  }
}
