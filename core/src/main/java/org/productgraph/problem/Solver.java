package org.productgraph.problem;

import java.util.List;
import java.util.concurrent.CancellationException;
import org.productgraph.plugin.Arguments;
import org.productgraph.plugin.Provider;
import org.productgraph.run.InvalidInputException;

/**
 * The extension point for algorithms that solve a {@link Problem}.
 *
 * @since 0.1.0
 */
public interface Solver extends Provider {
  /**
   * Returns what keeps this solver from a problem, as phrases such as "the term 'huber'". It is
   * empty if the solver supports the problem. A solver never ignores a term or a constraint.
   */
  List<String> obstacles(Problem problem, SolverOptions options);

  /**
   * Solves a problem that has no {@link #obstacles}; {@link SolverOptions#solve(Problem)} checks
   * that.
   *
   * @throws InvalidInputException if the arguments cannot be used, no graph meets the constraints,
   *     or the work cannot fit in memory
   * @throws CancellationException if the thread is interrupted
   */
  Solution solve(Problem problem, Arguments arguments, SolverOptions options);

  /**
   * Returns whether, with these arguments, a number of components is only a goal and may be missed.
   * The solver must then warn when it is. Any other constraint that a result violates is an error.
   *
   * @since 0.2.0
   */
  default boolean mayMissComponents(Arguments arguments) {
    return false;
  }

  /**
   * Returns its rank when no solver is named: the highest that supports a problem is used. The
   * built-in convex solvers range from 10 to 100.
   */
  default int priority() {
    return 0;
  }
}
