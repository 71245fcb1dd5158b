package org.productgraph.problem;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.productgraph.graph.Laplacian;
import org.productgraph.internal.Require;
import org.productgraph.plugin.Arguments;
import org.productgraph.plugin.Choice;
import org.productgraph.plugin.Registry;
import org.productgraph.run.Execution;
import org.productgraph.run.InvalidInputException;

/**
 * Solves a {@link Problem}, and holds the settings for that: the solver, its tolerance and its
 * limits. Immutable.
 *
 * <p>Unless a {@link Solver} is named, the fastest that supports the problem is used. {@code
 * pgl-solvers} has these three for convex problems:
 *
 * <ul>
 *   <li>{@code dual-newton} takes terms that declare a {@link Structure}. It works on a short list
 *       of likely edges, which it checks by scans of all pairs. It gives up after 2,000 iterations.
 *   <li>{@code dual-ascent}, the paper's algorithm, takes quadratic terms. It gives up after
 *       1,000,000 iterations.
 *   <li>{@code projected-gradient} takes any convex term with a gradient. It gives up after 100,000
 *       iterations.
 * </ul>
 *
 * <p>For n nodes a scan takes O(n<sup>2</sup>) time. The last two solvers need as much for each
 * iteration, and O(n<sup>2</sup>) memory. All stop at an <em>optimality gap</em> of 1e-8. If the
 * trace is fixed, the gap bounds how far the objective is above its minimum. Otherwise it is the
 * largest violation of the conditions for an optimum. Both are relative to the size of the
 * problem's terms. A number of components is met by {@code cyclic-eigen}, which solves a series of
 * convex problems.
 *
 * @since 0.1.0
 */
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
   * Returns a copy that uses the solver {@code name} or {@code name:key=value,...}, or for null
   * leaves the choice to the problem. The name is not checked until {@link #choose choose} or
   * {@link #solve(Problem) solve}.
   */
  public SolverOptions withSolver(@Nullable String solver) {
    return with(copy -> copy.solver = solver);
  }

  /**
   * Returns a copy that stops at this {@linkplain Convergence#gap gap}.
   *
   * @throws InvalidInputException unless the tolerance is positive and finite
   */
  public SolverOptions withTolerance(double tolerance) {
    Require.positive("The tolerance", tolerance);
    return with(copy -> copy.tolerance = OptionalDouble.of(tolerance));
  }

  /**
   * Returns a copy that gives up after this many iterations.
   *
   * @throws InvalidInputException if the limit is below 1
   */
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
   * @throws InvalidInputException if the named solver is unknown, or it or every solver lacks
   *     support for a term or constraint, which the message names
   */
  public Choice<Solver> choose(Problem problem) {
    if (solver != null) {
      return supporting(problem, registry.choose(Solver.class, solver));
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

  private Choice<Solver> supporting(Problem problem, Choice<Solver> named) {
    List<String> obstacles = named.provider().obstacles(problem, this);
    Require.that(
        obstacles.isEmpty(),
        "The solver '%s' does not support %s. Name no solver, and one that does is chosen.",
        named.provider().name(),
        String.join(" or ", obstacles));
    return named;
  }

  /**
   * Solves a problem with the solver that {@link #choose choose} returns.
   *
   * @throws InvalidInputException as {@link #choose choose} and {@link Solver#solve} do; or if the
   *     warm start has another number of nodes, a term gives NaN, or the solver claims success for
   *     a graph that violates a constraint
   * @throws CancellationException if the thread is interrupted
   */
  public Solution solve(Problem problem) {
    checkWarmStart(problem);
    return run(problem, choose(problem));
  }

  /**
   * Solves a problem with a solver that need not be in the registry, and with the same checks.
   *
   * @throws InvalidInputException as {@link #solve(Problem)} does
   * @throws CancellationException if the thread is interrupted
   * @since 0.3.0
   */
  public Solution solve(Problem problem, Choice<Solver> solver) {
    checkWarmStart(problem);
    return run(problem, supporting(problem, solver));
  }

  private void checkWarmStart(Problem problem) {
    if (warmStart != null) {
      Require.that(
          warmStart.size() == problem.size(),
          "The warm start has %d nodes, but the problem has %d.",
          warmStart.size(),
          problem.size());
    }
  }

  private Solution run(Problem problem, Choice<Solver> choice) {
    Solution solution = choice.provider().solve(problem, choice.arguments(), this);
    SolutionCheck.verify(problem, choice, solution, tolerance);
    return solution;
  }
}
