package org.productgraph.solvers.internal.rank;

import org.productgraph.problem.Objective;
import org.productgraph.problem.Problem;
import org.productgraph.problem.Solution;
import org.productgraph.problem.Structure;

/**
 * How far a problem's quadratic terms are raised to keep each cluster in one piece.
 *
 * @param degreeFactor multiplies the squared degrees, which links stray nodes without making the
 *     graph denser
 * @param betaFactor multiplies the squared degrees and the squared weights, as a larger beta would
 */
public record Stiffening(double degreeFactor, double betaFactor) {
  public static final Stiffening NONE = new Stiffening(1, 1);

  /** Returns the stiffening that a solution records. */
  public static Stiffening of(Solution solution) {
    return new Stiffening(
        solution.parameters().getOrDefault("degree factor", 1.0),
        solution.parameters().getOrDefault("beta factor", 1.0));
  }

  /** Returns whether a problem's degrees can be evened out further, up to a limit on the factor. */
  public boolean canEven(Problem problem, double limit) {
    return degreeFactor < limit && problem.declaredStructure().squaredDegrees() > 0;
  }

  /** Returns the next step towards even degrees. */
  public Stiffening evener() {
    return new Stiffening(4 * degreeFactor, betaFactor);
  }

  /** Returns the next step towards a denser graph: small ones first, so as not to overshoot. */
  Stiffening denser() {
    return new Stiffening(degreeFactor, betaFactor * (betaFactor < 8 ? 1.5 : 4));
  }

  public Problem applyTo(Problem problem) {
    if (equals(NONE)) {
      return problem;
    }
    Structure form = problem.declaredStructure();
    Structure extra =
        Structure.none()
            .plusSquaredWeights((betaFactor - 1) * form.squaredWeights())
            .plusSquaredDegrees((degreeFactor * betaFactor - 1) * form.squaredDegrees());
    return problem.plus(Objective.of("stiffening", extra));
  }

  /** Adds the factors that are not 1 to a solution's parameters. */
  public Solution recordIn(Solution solution) {
    Solution recorded =
        betaFactor > 1 ? solution.withParameter("beta factor", betaFactor) : solution;
    return degreeFactor > 1 ? recorded.withParameter("degree factor", degreeFactor) : recorded;
  }
}
