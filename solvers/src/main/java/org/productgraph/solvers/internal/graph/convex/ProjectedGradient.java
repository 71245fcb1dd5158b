package org.productgraph.solvers.internal.graph.convex;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.productgraph.internal.Require;
import org.productgraph.internal.Text;
import org.productgraph.internal.Vectors;
import org.productgraph.plugin.Arguments;
import org.productgraph.plugin.internal.BuiltIn;
import org.productgraph.problem.Convergence;
import org.productgraph.problem.Objective;
import org.productgraph.problem.Problem;
import org.productgraph.problem.Solution;
import org.productgraph.problem.Solver;
import org.productgraph.problem.SolverOptions;
import org.productgraph.problem.Status;

/**
 * The general solver, for any differentiable convex objective: spectral projected gradient with a
 * non-monotone line search (Birgin, Martinez and Raydan 2000). It works on all pairs, and stops on
 * the gap of {@link Evaluation}.
 */
public final class ProjectedGradient extends BuiltIn implements Solver {
  private static final int MAX_ITERATIONS = 100_000;

  /** A step must improve on the worst of this many recent values. */
  private static final int MEMORY = 10;

  public ProjectedGradient() {
    super("projected-gradient", "spectral projected gradient, for any differentiable objective");
  }

  @Override
  public int priority() {
    return 10;
  }

  @Override
  public List<String> obstacles(Problem problem, SolverOptions options) {
    return SupportedProblems.constraintObstacles(problem);
  }

  @Override
  public Solution solve(Problem problem, Arguments arguments, SolverOptions options) {
    Candidates pairs = Candidates.all(problem);
    if (pairs.count() == 0) {
      return Candidates.emptySolution(problem);
    }
    double tolerance = options.tolerance().orElse(Evaluation.DEFAULT_TOLERANCE);
    int limit = options.maxIterations().orElse(MAX_ITERATIONS);
    Evaluation at = start(problem, pairs, options);
    double[] recent = Vectors.filled(MEMORY, at.value);
    double length =
        Math.sqrt(Vectors.dot(at.weights, at.weights) / Vectors.dot(at.gradient, at.gradient));
    List<Double> history = new ArrayList<>();
    boolean stalled = false;
    double gap = at.gap();
    while (gap > tolerance && history.size() < limit && !stalled) {
      options.execution().report("Projected gradient", history.size(), 0);
      history.add(gap);
      Evaluation next =
          search(
              problem,
              pairs,
              at,
              project(problem, at, length),
              Arrays.stream(recent).max().orElseThrow());
      stalled = Arrays.equals(next.weights, at.weights);
      length = spectralLength(at, next, length, history.size() % 2 == 0);
      at = next;
      gap = at.gap();
      recent[history.size() % MEMORY] = at.value;
    }
    Status status =
        gap <= tolerance ? Status.CONVERGED : stalled ? Status.STALLED : Status.ITERATION_LIMIT;
    return Solution.of(
        pairs.graph(at.weights), new Convergence(status, history.size(), at.value, gap, history));
  }

  /** Starts from the warm start if that is inside the domain, and otherwise from equal weights. */
  private static Evaluation start(Problem problem, Candidates pairs, SolverOptions options) {
    double[] warm = options.warmStart().map(pairs::weightsOf).orElse(new double[0]);
    if (Vectors.sum(warm) > 0) {
      double total = Vectors.sum(warm);
      Evaluation at =
          new Evaluation(
              problem, pairs, Vectors.scale(warm, problem.trace().orElse(2 * total) / (2 * total)));
      if (Double.isFinite(at.value)) {
        return at;
      }
    }
    Evaluation at = even(problem, pairs, problem.trace().orElse(pairs.size));
    Require.that(
        Double.isFinite(at.value),
        "The objective (%s) is infinite at equal weights, so there is nowhere to start.",
        Text.quoted(problem.objectives().stream().map(Objective::name).toList()));
    if (problem.trace().isPresent()) {
      return at;
    }
    // Without a trace the weights may belong at any scale: move to the best power of 16.
    for (double factor : new double[] {16, 1.0 / 16}) {
      for (int k = 0; k < 40; k++) {
        Evaluation scaled = even(problem, pairs, factor * 2 * Vectors.sum(at.weights));
        if (!(scaled.value < at.value)) {
          break;
        }
        at = scaled;
      }
    }
    return at;
  }

  private static Evaluation even(Problem problem, Candidates pairs, double trace) {
    return new Evaluation(
        problem, pairs, Vectors.filled(pairs.count(), trace / (2.0 * pairs.count())));
  }

  private static double[] project(Problem problem, Evaluation at, double length) {
    double shift = problem.trace().isPresent() ? at.lowestGradient() : 0;
    double[] target = new double[at.weights.length];
    for (int e = 0; e < target.length; e++) {
      target[e] = at.weights[e] - length * (at.gradient[e] - shift);
    }
    double level =
        problem.trace().isPresent() ? Simplex.level(target, problem.trace().getAsDouble() / 2) : 0;
    for (int e = 0; e < target.length; e++) {
      target[e] = Math.max(0, target[e] - level);
    }
    return target;
  }

  /**
   * Halves the way to the target until the value is low enough; returns {@code at} if it never is.
   */
  private static Evaluation search(
      Problem problem, Candidates pairs, Evaluation at, double[] target, double ceiling) {
    double[] trial = target;
    for (int k = 0; k < 60; k++) {
      Evaluation next = new Evaluation(problem, pairs, trial);
      double predicted = 0;
      for (int e = 0; e < trial.length; e++) {
        predicted += at.gradient[e] * (trial[e] - at.weights[e]);
      }
      // Near the optimum, values differ by less than their rounding error.
      if (next.value <= ceiling + 1e-4 * predicted + 1e-13 * Math.abs(ceiling)) {
        return next;
      }
      double[] far = trial;
      trial = new double[far.length];
      Arrays.setAll(trial, e -> (far[e] + at.weights[e]) / 2);
    }
    return at;
  }

  /** The two step lengths of Barzilai and Borwein (1988), in turn, over the pairs that moved. */
  private static double spectralLength(
      Evaluation from, Evaluation to, double last, boolean longer) {
    double moves = 0;
    double cross = 0;
    double changes = 0;
    for (int e = 0; e < to.weights.length; e++) {
      double move = to.weights[e] - from.weights[e];
      double change = move == 0 ? 0 : to.gradient[e] - from.gradient[e];
      moves += move * move;
      cross += move * change;
      changes += change * change;
    }
    double length = longer ? moves / cross : cross / changes;
    return length > 0 && Double.isFinite(length) ? length : Math.min(4 * last, 1e100);
  }
}
