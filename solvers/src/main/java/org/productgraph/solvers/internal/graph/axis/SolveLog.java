package org.productgraph.solvers.internal.graph.axis;

import org.jspecify.annotations.Nullable;
import org.productgraph.problem.Convergence;
import org.productgraph.problem.Solution;

/**
 * The solves that led to a result, such as the models of a selection. One that stops early can send
 * all later ones astray, so the result has converged only if every one has.
 */
public final class SolveLog {
  private @Nullable Convergence firstFailure;

  public void add(Convergence solve) {
    if (firstFailure == null && !solve.status().isSuccess()) {
      firstFailure = solve;
    }
  }

  /** Adds a solution's solve, and passes the solution on. */
  public Solution add(Solution solution) {
    add(solution.convergence());
    return solution;
  }

  /**
   * Returns the diagnostics of a result, with the status and gap of the first solve that failed, if
   * any did.
   */
  public Convergence judge(Convergence last) {
    if (firstFailure == null || !last.status().isSuccess()) {
      return last;
    }
    return new Convergence(
        firstFailure.status(),
        last.iterations(),
        last.objective(),
        firstFailure.gap(),
        last.history());
  }

  public Solution judge(Solution last) {
    return last.withConvergence(judge(last.convergence()));
  }
}
