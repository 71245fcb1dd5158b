package org.productgraph.solvers.internal.graph.kron;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.productgraph.Factor;
import org.productgraph.graph.SparseLaplacian;
import org.productgraph.internal.Vectors;
import org.productgraph.problem.Convergence;
import org.productgraph.problem.Solution;
import org.productgraph.problem.Status;
import org.productgraph.solvers.internal.graph.convex.Evaluation;

/**
 * Couples the factors through their mean degrees. Factor m answers the others' sum s_m with a mean
 * degree f_m(s_m), a falling and piecewise linear function; a secant model of each gives the next
 * s. Plain alternation would take about n rounds for a dense factor.
 */
public final class FreeTraces {
  private static final int MAX_ROUNDS = 100;

  /** The mismatch that is always good enough: long sums of the weights are no more precise. */
  private static final double ROUNDING = 1e-10;

  private FreeTraces() {}

  /**
   * Solves until the factors agree to a hundredth of the tolerance, or to the tolerance itself if
   * the errors of their own solves prevent more.
   */
  public static List<Factor> solve(List<FactorFit> fits, OptionalDouble given) {
    double tolerance = Math.max(ROUNDING, given.orElse(Evaluation.DEFAULT_TOLERANCE));
    double goal = Math.max(ROUNDING, tolerance / 100);
    double before = Double.POSITIVE_INFINITY;
    int count = fits.size();
    double[] degrees = fits.stream().mapToDouble(FactorFit::firstMeanDegree).toArray();
    double[] others = rest(degrees);
    double[] asked = others.clone();
    double[] slopes = new double[count];
    for (int round = 1; ; round++) {
      List<Solution> solutions = new ArrayList<>();
      for (int m = 0; m < count; m++) {
        solutions.add(fits.get(m).given(others[m]));
        SparseLaplacian graph = solutions.get(m).laplacian();
        double degree = graph.trace() / graph.size();
        if (Math.abs(others[m] - asked[m]) > 1e-9) {
          slopes[m] =
              Math.max(
                  0,
                  Math.min(1 - 1.0 / graph.size(), (degrees[m] - degree) / (others[m] - asked[m])));
        }
        degrees[m] = degree;
      }
      asked = others;
      // The unit makes the mean degree of the whole graph about 1.
      double mismatch = Math.sqrt(Vectors.squaredDistance(others, rest(degrees)));
      boolean solved =
          solutions.stream().allMatch(solution -> solution.convergence().status().isSuccess());
      boolean atRest = mismatch <= tolerance && mismatch > before / 2;
      if (mismatch <= goal || atRest || round == MAX_ROUNDS || !solved) {
        return IntStream.range(0, count)
            .mapToObj(m -> fits.get(m).factor(coupled(solutions.get(m), mismatch, tolerance)))
            .toList();
      }
      before = mismatch;
      others = next(degrees, others, slopes);
    }
  }

  private static double[] rest(double[] degrees) {
    return IntStream.range(0, degrees.length)
        .mapToDouble(
            m ->
                IntStream.range(0, degrees.length)
                    .filter(k -> k != m)
                    .mapToDouble(k -> degrees[k])
                    .sum())
        .toArray();
  }

  /** Solves u_m = f_m - k_m (U - u_m - s_m) with U the sum of all u_m, and returns each U - u_m. */
  private static double[] next(double[] degrees, double[] others, double[] slopes) {
    double numerator = 0;
    double denominator = 1;
    for (int m = 0; m < degrees.length; m++) {
      numerator += (degrees[m] + slopes[m] * others[m]) / (1 - slopes[m]);
      denominator += slopes[m] / (1 - slopes[m]);
    }
    double total = numerator / denominator;
    return IntStream.range(0, degrees.length)
        .mapToDouble(
            m ->
                Math.max(
                    0, total - (degrees[m] + slopes[m] * (others[m] - total)) / (1 - slopes[m])))
        .toArray();
  }

  private static Solution coupled(Solution solution, double mismatch, double tolerance) {
    Convergence own = solution.convergence();
    Status status =
        own.status().isSuccess() && mismatch > tolerance ? Status.ITERATION_LIMIT : own.status();
    return solution.withConvergence(
        new Convergence(
            status,
            own.iterations(),
            own.objective(),
            Math.max(own.gap(), mismatch),
            own.history()));
  }
}
