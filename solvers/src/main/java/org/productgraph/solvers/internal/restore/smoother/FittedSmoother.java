package org.productgraph.solvers.internal.restore.smoother;

import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import org.productgraph.Factor;
import org.productgraph.LearnedGraph;
import org.productgraph.ProductGraphLearner;
import org.productgraph.internal.Parallel;
import org.productgraph.internal.Text;
import org.productgraph.internal.Vectors;
import org.productgraph.internal.laplacian.Frobenius;
import org.productgraph.restore.Fill;
import org.productgraph.restore.GapModel;
import org.productgraph.restore.Readings;
import org.productgraph.run.Execution;
import org.productgraph.solvers.internal.restore.data.Levels;
import org.productgraph.solvers.internal.restore.data.Samples;

/** The levels and graphs learned from some readings, ready to smooth them with any weights. */
final class FittedSmoother {
  /** The paper's rule for ending its alternation. */
  private static final double SETTLED = 1e-3;

  /** With weights that were given, the result is the solution of a stated equation. */
  private static final double PRECISE = 1e-11;

  /** Weights that were tuned are themselves good to no more than a factor of two. */
  private static final double AMPLE = 1e-5;

  /** On hidden readings, only the first digits of the error matter. */
  private static final double ROUGH = 2e-3;

  private final SmootherAxes axes;
  private final Levels levels;

  /** The readings less their levels. */
  private final Readings rest;

  private final LearnedGraph graph;
  private final Smoother smoother;

  private FittedSmoother(SmootherAxes axes, Levels levels, Readings rest, SmootherGraphs graphs) {
    this.axes = axes;
    this.levels = levels;
    this.rest = rest;
    graph = graphs.values();
    smoother = graphs.smoother(axes.time(), rest);
  }

  /** Learns the graphs, with each series in its own unit if {@code scaled}. */
  static FittedSmoother of(
      SmootherAxes axes, Readings readings, boolean scaled, Execution execution) {
    Levels levels = axes.levels(readings, scaled);
    Readings rest = levels.remove();
    return new FittedSmoother(axes, levels, rest, SmootherGraphs.of(axes, rest, execution));
  }

  /** Does a task; in the paper's formulation, in turn with learning the graphs again. */
  Fill fill(Weights weights, GapModel.Task task) {
    Map<Integer, double[]> x = new ConcurrentHashMap<>();
    int rounds = axes.asked().paperRounds();
    int cells = rest.stride(0);
    FittedSmoother fit = this;
    double change = 0;
    for (int round = 1; round < rounds && (round == 1 || change > SETTLED); round++) {
      fit.smooth(
          IntStream.range(0, rest.size(0)).toArray(), weights, task, x, Smoother.MAX_ITERATIONS);
      Readings smoothed = rest.withValues(cell -> valueOf(cell, cells, x));
      LearnedGraph after =
          atFoundBetas().withExecution(task.execution()).learn(new Samples(smoothed));
      change = change(fit.graph, after);
      fit = new FittedSmoother(axes, levels, rest, new SmootherGraphs(after, after));
    }
    Fill fill = fit.fill(weights, task, x, Smoother.MAX_ITERATIONS);
    return change > SETTLED
        ? fill.withUnconverged(
            Text.format(
                "Not converged: the graphs still changed by %.2g in the last round. Raise `the"
                    + " rounds of withPaperFormulation`.",
                change))
        : fill;
  }

  /** Does a task with the present graphs. It starts from some solutions, and improves them. */
  Fill fill(Weights weights, GapModel.Task task, Map<Integer, double[]> x, int steps) {
    int cells = rest.stride(0);
    int[] samples = Arrays.stream(task.cells()).map(cell -> cell / cells).distinct().toArray();
    boolean solved = smooth(samples, weights, task, x, steps);
    double[] values =
        Arrays.stream(task.cells())
            .mapToDouble(c -> levels.restore(c, valueOf(c, cells, x)))
            .toArray();
    Fill fill = Fill.of(values).withGraph(graph);
    return solved
        ? fill
        : fill.withUnconverged(
            "Not converged: the smoothing solve ran out of iterations. Give `withRidge` a larger"
                + " value.");
  }

  private static double valueOf(int cell, int cells, Map<Integer, double[]> bySample) {
    return Objects.requireNonNull(bySample.get(cell / cells))[cell % cells];
  }

  private static double change(LearnedGraph before, LearnedGraph after) {
    return before.factors().stream()
        .mapToDouble(
            f -> Frobenius.relativeChange(f.laplacian(), after.factor(f.axis().name()).laplacian()))
        .sum();
  }

  /**
   * The alternation descends on one objective, and so settles, only if beta stays as it was found.
   */
  private ProductGraphLearner atFoundBetas() {
    ProductGraphLearner learner = axes.asked().learner();
    for (Factor factor : graph.factors()) {
      Double beta = factor.parameters().get("beta");
      learner = beta == null ? learner : learner.withBeta(factor.axis().name(), beta);
    }
    return learner;
  }

  private boolean smooth(
      int[] samples, Weights weights, GapModel.Task task, Map<Integer, double[]> x, int steps) {
    // A solve is judged by the gaps, whose rows are only as heavy as the weights.
    double lightness = Math.sqrt(Math.min(1, Vectors.sum(weights.values())));
    double tuned = (task.purpose() == GapModel.Purpose.RESULT ? AMPLE : ROUGH) * lightness;
    boolean exact = axes.asked().fixesSmoother() && task.purpose() != GapModel.Purpose.TRIAL;
    AtomicBoolean solved = new AtomicBoolean(true);
    Parallel.forEach(
        samples.length,
        task.execution(),
        (worker, k) -> {
          double[] y = new double[rest.stride(0)];
          new Samples(rest).read(samples[k], y, 0);
          double[] solution = x.getOrDefault(samples[k], new double[y.length]).clone();
          solved.compareAndSet(
              true, smoother.solve(y, weights, solution, exact ? PRECISE : tuned, steps));
          x.put(samples[k], solution);
          if (worker == 0 && task.purpose() == GapModel.Purpose.RESULT) {
            task.execution().report("Smoothing samples", k + 1, samples.length);
          }
        });
    return solved.get();
  }
}
