package org.productgraph.solvers.internal.graph.learn;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.productgraph.graph.Laplacian;
import org.productgraph.graph.SparseLaplacian;
import org.productgraph.internal.Text;
import org.productgraph.problem.Solution;
import org.productgraph.solvers.internal.graph.axis.SolveLog;

/**
 * Finds the beta at which a graph has a given number of edges, each solve starting from the last.
 *
 * <p>The search is a safeguarded secant on log edges against log beta. Its steps depend on edge
 * counts alone, so rescaled or permuted data lead to the same graph.
 */
public final class DegreeSearch {
  /** How far log beta may move; one node 1e8 times the others needs 37. */
  private static final double HIGHEST = 60;

  private static final double LOWEST = -20;
  private static final double NARROWEST = 1e-6;

  /** Solves at one beta, from an earlier graph if there is one. */
  @FunctionalInterface
  interface Trial {
    Solution at(double beta, Optional<SparseLaplacian> start);
  }

  private record Point(double logBeta, double miss) {}

  private final int nodes;
  private final double degree;
  private final long target;

  public DegreeSearch(int nodes, double degree) {
    this.nodes = nodes;
    this.degree = degree;
    target = Math.max(1, Math.round(Math.min(degree, nodes - 1) * nodes / 2));
  }

  /** Returns whether a graph is as near as the search aims: exact, or one edge in a thousand. */
  private boolean hits(Laplacian graph) {
    return distance(graph) <= target / 1000;
  }

  /** Adds a warning, with this reason, if a converged solution misses the degree. */
  public Solution explain(Solution solution, String reason) {
    if (!isMissedBy(solution)) {
      return solution;
    }
    String why = degree > nodes - 1 ? "the axis has only " + Text.count(nodes, "node") : reason;
    return solution.withWarning(
        Text.format(
            "The mean degree is %s, the nearest to %s that can be had: %s.",
            Text.number(2.0 * solution.laplacian().edgeCount() / nodes), Text.number(degree), why));
  }

  /** Returns whether a solution has converged, but not at the degree. */
  boolean isMissedBy(Solution solution) {
    return solution.convergence().status().isSuccess()
        && (degree > nodes - 1 || !hits(solution.laplacian()));
  }

  private long distance(Laplacian graph) {
    return Math.abs(graph.edgeCount() - target);
  }

  /** Returns the solution nearest to the target, with its "beta". */
  Solution run(double firstBeta, Optional<SparseLaplacian> warmStart, Trial trial) {
    SolveLog log = new SolveLog();
    Solution best = null;
    Point below = null;
    Point above = null;
    Point last = null;
    Optional<SparseLaplacian> start = warmStart;
    for (double logBeta = 0; ; ) {
      double beta = firstBeta * Math.exp(logBeta);
      Solution solution = log.add(trial.at(beta, start)).withParameter("beta", beta);
      start = Optional.of(solution.laplacian());
      if (best == null || distance(solution.laplacian()) < distance(best.laplacian())) {
        best = solution;
      }
      Point point =
          new Point(
              logBeta, Math.log(Math.max(0.5, (double) solution.laplacian().edgeCount()) / target));
      if (point.miss() < 0) {
        below = point;
      } else {
        above = point;
      }
      boolean bracketed = below != null && above != null;
      logBeta =
          below != null && above != null ? between(below, above, last, point) : beyond(last, point);
      boolean exhausted =
          bracketed
              ? Math.abs(logBeta - point.logBeta()) < NARROWEST
              : logBeta > HIGHEST || logBeta < LOWEST;
      if (hits(best.laplacian())) {
        return best;
      }
      // A hit speaks for itself, but a miss may be the fault of a count that was not final.
      if (exhausted) {
        return log.judge(best);
      }
      last = point;
    }
  }

  /** Extrapolates; the edges grow about as the square root of beta until measured otherwise. */
  private static double beyond(@Nullable Point last, Point point) {
    double slope =
        last == null ? 0.5 : (point.miss() - last.miss()) / (point.logBeta() - last.logBeta());
    double longest = last == null ? 3 : Math.min(8, 3 * Math.abs(point.logBeta() - last.logBeta()));
    double step = slope > 0 ? Math.min(longest, Math.abs(point.miss()) / slope) : longest;
    return point.logBeta() - Math.signum(point.miss()) * step;
  }

  /** Interpolates, or bisects when the count did not change. */
  private static double between(Point below, Point above, @Nullable Point last, Point point) {
    double share = below.miss() / (below.miss() - above.miss());
    boolean flat = last != null && last.miss() == point.miss();
    return below.logBeta()
        + (above.logBeta() - below.logBeta())
            * (flat ? 0.5 : Math.max(0.05, Math.min(0.95, share)));
  }
}
