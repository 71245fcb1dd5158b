package org.productgraph.solvers.internal.graph.axis;

import org.productgraph.internal.Text;
import org.productgraph.problem.Convergence;
import org.productgraph.problem.Solution;

/** The warning that every method gives, in the same words, when it has not converged. */
public final class ConvergenceWarning {
  private ConvergenceWarning() {}

  /** Adds a warning to a solution that has not converged. */
  public static Solution addTo(Solution solution) {
    Convergence convergence = solution.convergence();
    String progress =
        Text.format(
            "the gap is %s after %s",
            Text.number(convergence.gap()), Text.count(convergence.iterations(), "iteration"));
    return switch (convergence.status()) {
      case CONVERGED, FIXED -> solution;
      case ITERATION_LIMIT ->
          solution.withWarning(
              "Not converged: "
                  + progress
                  + ". Raise the limit with `withMaxIterations`, or the tolerance with"
                  + " `withTolerance`.");
      case STALLED ->
          solution.withWarning(
              "Not converged: "
                  + progress
                  + ", and rounding error prevents further progress. Raise the tolerance with"
                  + " `withTolerance` or, if values are extreme or nodes differ hugely in scale,"
                  + " use `TransformedSignals.standardized` or `TransformedSignals.log`.");
    };
  }
}
