package org.productgraph.solvers.internal.graph.rank;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.productgraph.graph.SparseLaplacian;
import org.productgraph.internal.Text;
import org.productgraph.problem.Convergence;
import org.productgraph.problem.Objective;
import org.productgraph.problem.Problem;
import org.productgraph.problem.Solution;
import org.productgraph.problem.Structure;
import org.productgraph.solvers.internal.graph.cluster.ConnectedClusters;

/**
 * How far a problem's quadratic terms are raised to keep each cluster in one piece.
 *
 * @param degreeFactor multiplies the squared degrees, which links stray nodes without making the
 *     graph denser
 * @param betaFactor multiplies the squared degrees and the squared weights, as a larger beta would
 */
public record Stiffening(double degreeFactor, double betaFactor) {
  public static final Stiffening NONE = new Stiffening(1, 1);

  private static final String DEGREE_FACTOR = "degree factor";
  private static final String BETA_FACTOR = "beta factor";
  private static final String ALTERED_OBJECTIVE = "altered objective";
  private static final String WARNING =
      "To keep each cluster in one piece, the problem was altered: ";

  /** Objectives that are this close, relative to their size, differ by rounding. */
  private static final double SAME = 1e-10;

  /** Returns the stiffening that a solution records. */
  public static Stiffening of(Solution solution) {
    return new Stiffening(
        solution.parameters().getOrDefault(DEGREE_FACTOR, 1.0),
        solution.parameters().getOrDefault(BETA_FACTOR, 1.0));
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

  /**
   * Says which problem a graph solves. Its objective becomes that of the problem as asked; if the
   * one solved differs, its objective and these factors are recorded, with a warning.
   *
   * @param solution a solution of the stiffened problem, whose components are its clusters
   * @param remarks sentences on what else the clusters have cost, which open the warning
   */
  public Solution account(Solution solution, Problem asked, List<String> remarks) {
    if (equals(NONE)) {
      return warn(solution, remarks);
    }
    SparseLaplacian graph = solution.laplacian();
    Convergence solved = solution.convergence();
    double objective =
        asked.subjectTo(ConnectedClusters.separating(graph.components())).value(graph);
    Solution accounted =
        solution.withConvergence(
            new Convergence(
                solved.status(), solved.iterations(), objective, solved.gap(), solved.history()));
    List<String> changes = new ArrayList<>();
    if (betaFactor > 1) {
      accounted = accounted.withParameter(BETA_FACTOR, betaFactor);
      changes.add("its quadratic terms weigh " + Text.number(betaFactor) + " times as much");
    }
    if (degreeFactor > 1) {
      accounted = accounted.withParameter(DEGREE_FACTOR, degreeFactor);
      changes.add(
          "its squared degrees weigh "
              + Text.number(degreeFactor)
              + (betaFactor > 1 ? " times more again" : " times as much"));
    }
    if (degreeFactor == 1
        && Math.abs(solved.objective() - objective) <= SAME * Math.abs(objective)) {
      return warn(accounted, remarks);
    }
    List<String> sentences = new ArrayList<>(remarks);
    sentences.add(
        WARNING
            + Text.format(
                "%s. The graph and its gap belong to the altered problem, whose objective is %s."
                    + " The reported objective, %s, is the graph's value in the problem as asked.",
                String.join(", and ", changes),
                Text.number(solved.objective()),
                Text.number(objective)));
    return warn(accounted.withParameter(ALTERED_OBJECTIVE, solved.objective()), sentences);
  }

  private static Solution warn(Solution solution, List<String> sentences) {
    return sentences.isEmpty() ? solution : solution.withWarning(String.join(" ", sentences));
  }

  /** Undoes {@link #account}, for a caller that asked another problem than the solver saw. */
  public static Solution withoutAccount(Solution solution) {
    Convergence last = solution.convergence();
    double objective = solution.parameters().getOrDefault(ALTERED_OBJECTIVE, last.objective());
    Solution plain =
        Solution.of(
            solution.laplacian(),
            new Convergence(
                last.status(), last.iterations(), objective, last.gap(), last.history()));
    for (Map.Entry<String, Double> entry : solution.parameters().entrySet()) {
      if (!List.of(DEGREE_FACTOR, BETA_FACTOR, ALTERED_OBJECTIVE).contains(entry.getKey())) {
        plain = plain.withParameter(entry.getKey(), entry.getValue());
      }
    }
    for (String warning : solution.warnings()) {
      if (!warning.startsWith(WARNING)) {
        plain = plain.withWarning(warning);
      }
    }
    return plain;
  }
}
