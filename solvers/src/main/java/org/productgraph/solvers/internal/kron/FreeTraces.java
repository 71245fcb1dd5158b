package org.productgraph.solvers.internal.kron;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.productgraph.Factor;
import org.productgraph.graph.SparseLaplacian;
import org.productgraph.internal.Vectors;
import org.productgraph.problem.Convergence;
import org.productgraph.problem.Solution;
import org.productgraph.problem.Status;

/**
 * Couples the factors through their mean degrees. Factor m answers the others' sum s_m with a mean
 * degree f_m(s_m), a falling and piecewise linear function; a secant model of each gives the next
 * s. Plain alternation would take about n rounds for a dense factor.
 */
public final class FreeTraces {
  private static final int MAX_ROUNDS = 100;
  private static final double TOLERANCE = 1e-10;

  private FreeTraces() {}

  public static List<Factor> solve(List<FactorFit> fits) {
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
      if (mismatch <= TOLERANCE || round == MAX_ROUNDS || !solved) {
        return IntStream.range(0, count)
            .mapToObj(m -> fits.get(m).factor(coupled(solutions.get(m), mismatch)))
            .toList();
      }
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

  private static Solution coupled(Solution solution, double mismatch) {
    Convergence own = solution.convergence();
    Status status =
        own.status().isSuccess() && mismatch > TOLERANCE ? Status.ITERATION_LIMIT : own.status();
    return solution.withConvergence(
        new Convergence(
            status,
            own.iterations(),
            own.objective(),
            Math.max(own.gap(), mismatch),
            own.history()));
  }
}
