package org.productgraph.solvers.internal.restore.smoother;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.productgraph.Factor;
import org.productgraph.LearnedGraph;
import org.productgraph.ProductGraphLearner;
import org.productgraph.graph.SparseLaplacian;
import org.productgraph.internal.Parallel;
import org.productgraph.internal.Require;
import org.productgraph.internal.Text;
import org.productgraph.internal.laplacian.Frobenius;
import org.productgraph.problem.Status;
import org.productgraph.solvers.internal.restore.data.Levels;
import org.productgraph.solvers.internal.restore.data.Readings;
import org.productgraph.solvers.internal.restore.data.RestorerSettings;

/** The levels and graphs learned from some samples, ready to smooth them with any weights. */
public final class FittedSmoother {
  /** The paper's rule for ending its alternation. */
  private static final double SETTLED = 1e-3;

  /** With weights that were given, the result is the solution of a stated equation. */
  private static final double PRECISE = 1e-11;

  /** Weights that were tuned are themselves good to no more than a factor of two. */
  private static final double AMPLE = 1e-8;

  /**
   * Restored values with the graphs that gave them.
   *
   * @param values the samples, on the scale of the work
   * @param graph the graphs and warnings
   */
  @SuppressWarnings("ArrayRecordComponent")
  public record Estimate(double[][] values, LearnedGraph graph) {}

  public final Levels levels;

  /** The samples less their levels. */
  final double[][] rest;

  final LearnedGraph graph;
  public final Smoother smoother;
  private final Readings readings;
  private final RestorerSettings asked;

  private FittedSmoother(Readings readings, Levels levels, double[][] rest, LearnedGraph graph) {
    this.readings = readings;
    asked = readings.asked;
    this.levels = levels;
    this.rest = rest;
    Require.that(
        graph.factors().stream().map(Factor::axis).toList().equals(readings.axes)
            && graph.factors().stream().allMatch(factor -> factor.precision().isEmpty()),
        "The method '%s' does not give a Laplacian for each axis, so it cannot restore signals.",
        graph.method());
    ChangeGraphs changes =
        readings.time < 0 || asked.isPaper()
            ? new ChangeGraphs(Map.of(), graph)
            : ChangeGraphs.learn(readings, rest, asked.learner(), graph);
    this.graph = changes.values();
    smoother = new Smoother(graphs(), readings.time, changes.byAxis());
  }

  /**
   * Returns the graphs to smooth on: a learned one at the usual scale, and a given one as it is.
   */
  public List<SparseLaplacian> graphs() {
    return graph.factors().stream()
        .map(
            f ->
                f.convergence().status() == Status.FIXED
                    ? f.laplacian()
                    : f.laplacian().normalized())
        .toList();
  }

  public static FittedSmoother of(Readings readings, double[][] samples, boolean scaled) {
    RestorerSettings asked = readings.asked;
    Levels levels =
        asked.isPaper() ? Levels.none(readings.shape) : Levels.of(readings, samples, scaled);
    double[][] rest = Arrays.stream(samples).map(levels::remove).toArray(double[][]::new);
    return new FittedSmoother(
        readings, levels, rest, asked.learner().learn(readings.signals(rest)));
  }

  /** Smooths all samples; in the paper's formulation, in turn with learning the graphs again. */
  Estimate estimate(Weights weights) {
    double[][] x = new double[rest.length][readings.shape.cells()];
    FittedSmoother fit = this;
    boolean solved = smooth(weights, x);
    double change = 0;
    ProductGraphLearner learner = atFoundBetas();
    for (int round = 1; round < asked.paperRounds() && (round == 1 || change > SETTLED); round++) {
      LearnedGraph before = fit.graph;
      LearnedGraph after = learner.learn(readings.signals(x));
      change =
          IntStream.range(0, readings.axes.size())
              .mapToDouble(
                  m ->
                      Frobenius.relativeChange(
                          before.factors().get(m).laplacian(), after.factors().get(m).laplacian()))
              .sum();
      fit = new FittedSmoother(readings, levels, rest, after);
      solved = fit.smooth(weights, x);
    }
    for (double[] sample : x) {
      Arrays.setAll(sample, cell -> levels.restore(cell, sample[cell]));
    }
    LearnedGraph result =
        solved
            ? fit.graph
            : fit.graph.withUnconverged(
                "Not converged: the smoothing solve ran out of iterations. Give `withRidge` a"
                    + " larger value.");
    return new Estimate(
        x,
        change > SETTLED
            ? result.withUnconverged(
                Text.format(
                    "Not converged: the graphs still changed by %.2g in the last round. Raise `the"
                        + " rounds of withPaperFormulation`.",
                    change))
            : result);
  }

  /**
   * The alternation descends on one objective, and so settles, only if beta stays as it was found.
   */
  private ProductGraphLearner atFoundBetas() {
    ProductGraphLearner learner = asked.learner();
    for (Factor factor : graph.factors()) {
      Double beta = factor.parameters().get("beta");
      learner = beta == null ? learner : learner.withBeta(factor.axis().name(), beta);
    }
    return learner;
  }

  private boolean smooth(Weights weights, double[][] x) {
    AtomicBoolean solved = new AtomicBoolean(true);
    AtomicInteger done = new AtomicInteger();
    Parallel.forEach(
        x.length,
        readings.execution(),
        (worker, t) -> {
          if (!smoother.solve(rest[t], weights, x[t], asked.fixesSmoother() ? PRECISE : AMPLE)) {
            solved.set(false);
          }
          int count = done.incrementAndGet();
          if (worker == 0) {
            readings.execution().report("Smoothing samples", count, x.length);
          }
        });
    return solved.get();
  }
}
