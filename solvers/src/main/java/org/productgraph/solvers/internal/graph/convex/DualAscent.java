package org.productgraph.solvers.internal.graph.convex;

import java.util.ArrayList;
import java.util.List;
import org.productgraph.internal.Require;
import org.productgraph.internal.Text;
import org.productgraph.internal.Vectors;
import org.productgraph.plugin.Arguments;
import org.productgraph.plugin.Parameter;
import org.productgraph.plugin.internal.BuiltIn;
import org.productgraph.problem.Convergence;
import org.productgraph.problem.Problem;
import org.productgraph.problem.Solution;
import org.productgraph.problem.Solver;
import org.productgraph.problem.SolverOptions;
import org.productgraph.problem.Status;
import org.productgraph.problem.Structure;

/**
 * Algorithm 1 of Kadambari and Chepuri (2021), without its matrices: gradient ascent on the
 * multipliers of "each diagonal entry is its node's degree" and of the trace. It stops on the gap
 * of {@link Evaluation}. An iteration visits all pairs, and their number grows with n.
 */
public final class DualAscent extends BuiltIn implements Solver {
  private static final int MAX_ITERATIONS = 1_000_000;
  private static final int CHECK_EVERY = 25;

  public DualAscent() {
    super(
        "dual-ascent",
        "the paper's Algorithm 1, for quadratic objectives; slow",
        Parameter.optional("step", "the paper's rho; by default one that always converges"));
  }

  @Override
  public int priority() {
    return 20;
  }

  @Override
  public List<String> obstacles(Problem problem, SolverOptions options) {
    return SupportedProblems.dualObstacles(problem, form -> form.otherDegreeTerms().isEmpty());
  }

  @Override
  public Solution solve(Problem problem, Arguments arguments, SolverOptions options) {
    Candidates pairs = Candidates.all(problem);
    if (pairs.count() == 0) {
      return Candidates.emptySolution(problem);
    }
    double tolerance = options.tolerance().orElse(Evaluation.DEFAULT_TOLERANCE);
    int limit = options.maxIterations().orElse(MAX_ITERATIONS);
    double step = arguments.has("step") ? arguments.positive("step") : safeStep(problem);
    DualPoint dual = new DualPoint(problem, pairs, options.warmStart());
    List<Double> history = new ArrayList<>();
    for (int done = 0; ; ) {
      for (int end = Math.min(limit, done + Math.max(CHECK_EVERY, done / 20)); done < end; done++) {
        options.execution().report("Dual ascent", done, 0);
        ascend(dual, step);
      }
      Require.that(
          Double.isFinite(Vectors.dot(dual.slopes, dual.slopes)),
          "Dual ascent diverges with step %s. Leave the step out, or keep it below %s.",
          Text.number(step),
          Text.number(safeStep(problem)));
      Evaluation at = new Evaluation(problem, pairs, dual.weights());
      double gap = at.gap();
      history.add(gap);
      if (gap <= tolerance || done == limit) {
        Status status = gap <= tolerance ? Status.CONVERGED : Status.ITERATION_LIMIT;
        return Solution.of(
                pairs.graph(at.weights), new Convergence(status, done, at.value, gap, history))
            .withParameter("step", step);
      }
    }
  }

  /**
   * Ascent converges for any step below 2 over the dual's largest curvature. That is at most the
   * larger of its two blocks plus their coupling: (n + sqrt n) / (2 beta) for the Frobenius term.
   */
  private static double safeStep(Problem problem) {
    Structure form = problem.declaredStructure();
    int n = problem.size();
    double perDegree = 1 / (2 * form.squaredDegrees());
    double nodes = (n - 1) / form.squaredWeights() + perDegree;
    return 1.9
        / (problem.trace().isEmpty()
            ? nodes
            : Math.max(nodes, n * perDegree) + Math.sqrt(n) * perDegree);
  }

  private static void ascend(DualPoint dual, double step) {
    double[] direction = dual.wantedDegrees();
    for (int i = 0; i < direction.length; i++) {
      direction[i] = -Math.max(0, direction[i]);
    }
    double traceExcess =
        dual.trace.isEmpty() ? 0 : -Vectors.sum(direction) - dual.trace.getAsDouble();
    double[] slacks = dual.slacks;
    for (int e = 0; e < slacks.length; e++) {
      if (slacks[e] < 0) {
        direction[dual.pairs.sources[e]] -= slacks[e] / dual.q;
        direction[dual.pairs.targets[e]] -= slacks[e] / dual.q;
      }
    }
    dual.move(direction, traceExcess, step);
  }
}
