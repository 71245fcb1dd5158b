package org.productgraph.baselines.internal;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.productgraph.Factor;
import org.productgraph.Feature;
import org.productgraph.LearnedGraph;
import org.productgraph.Learner;
import org.productgraph.Settings;
import org.productgraph.graph.PairValues;
import org.productgraph.graph.SparseLaplacian;
import org.productgraph.internal.PairList;
import org.productgraph.internal.Require;
import org.productgraph.internal.Vectors;
import org.productgraph.internal.pairs.PairSweep;
import org.productgraph.plugin.Parameter;
import org.productgraph.plugin.internal.BuiltIn;
import org.productgraph.problem.Solution;
import org.productgraph.problem.SolverOptions;
import org.productgraph.run.Execution;
import org.productgraph.signal.Signals;
import org.productgraph.solvers.internal.graph.axis.ConvergenceWarning;
import org.productgraph.solvers.internal.graph.axis.Overlaps;
import org.productgraph.solvers.internal.graph.cluster.FactorClusters;
import org.productgraph.solvers.internal.likelihood.newton.EdgeVariables;
import org.productgraph.solvers.internal.likelihood.newton.Eigenbasis;
import org.productgraph.solvers.internal.likelihood.newton.ProjectedNewton;

/**
 * Structured graph learning (Kumar, Ying, Cardoso and Palomar 2019) on all cells: minimise tr(L S)
 * - sum log lambda + beta / 2 |L - U diag(lambda) U'|^2 over L and n - K eigenpairs. The eigenpairs
 * have a closed form, which leaves a smooth {@link SpectralPenalty function} of L for Newton's
 * method.
 */
public final class SglLearner extends BuiltIn implements Learner {
  private static final double TOLERANCE = 1e-6;
  private static final double NONCONVEX_TOLERANCE = 1e-3;
  private static final int MAX_ITERATIONS = 500;

  public SglLearner() {
    super(
        "sgl",
        "one K-component graph on all cells, by likelihood with a spectral penalty",
        Parameter.withDefault(
            "beta",
            "the weight of the spectral penalty, with distances scaled to about 1",
            "1000"));
  }

  @Override
  public Set<Feature> features() {
    return EnumSet.of(Feature.COMPONENTS);
  }

  @Override
  public LearnedGraph learn(Signals signals, Settings settings) {
    WholeProduct whole = WholeProduct.of(signals, settings, 32);
    Overlaps overlaps = whole.overlaps();
    PairValues distances = overlaps.distances();
    int n = distances.size();
    PairList pairs = new PairList();
    PairSweep.of(distances)
        .sweep(
            settings.execution().withThreads(1),
            (worker, node, from, to, row) ->
                IntStream.range(from, to)
                    .filter(j -> Double.isFinite(row[j - from]))
                    .forEach(j -> pairs.add(j, node, row[j - from])));
    double unit = Vectors.positiveMedian(pairs.values());
    Require.that(unit > 0, "No two cells differ, so there is no graph to learn.");
    Require.that(
        Vectors.largestMagnitude(pairs.values()) < 1e9 * unit,
        "Some cells are on a far larger scale than the others, beyond what a likelihood can weigh."
            + " Use `TransformedSignals.standardized` or `TransformedSignals.log`.");
    double[] costs =
        Arrays.stream(pairs.values())
            .map(distance -> Math.max(1e-4, distance / unit) / n)
            .toArray();
    EdgeVariables edges = new EdgeVariables(n, pairs.sources(), pairs.targets());
    int count = whole.components().orElse(1);
    Require.that(
        count < n,
        "%d components of %d cells would leave no edge at all. Ask for fewer.",
        count,
        n);
    double beta = settings.method().arguments().positive("beta");
    SolverOptions options = settings.solverOptions();
    double[] start = start(edges, costs, signals.samples(), settings.execution());
    BiFunction<Double, double[], ProjectedNewton.Result> solve =
        (weight, from) -> {
          ProjectedNewton.Task task =
              new ProjectedNewton.Task(
                  x -> new SpectralPenalty(edges, x, costs, count, weight, settings.execution()),
                  new double[costs.length],
                  costs,
                  variable -> false);
          return ProjectedNewton.minimise(
              task,
              from,
              options.tolerance().orElse(count > 1 ? NONCONVEX_TOLERANCE : TOLERANCE),
              options.maxIterations().orElse(MAX_ITERATIONS),
              settings.execution());
        };
    ProjectedNewton.Result fit = bestMinimum(solve, start, beta, count, edges);
    SparseLaplacian.Builder graph = SparseLaplacian.builder(n);
    IntStream.range(0, costs.length)
        .forEach(e -> graph.add(edges.sources()[e], edges.targets()[e], fit.x()[e] / unit));
    Factor factor =
        Factor.of(
            whole.axis(),
            ConvergenceWarning.addTo(
                overlaps.explain(Solution.of(graph.build(), fit.convergence()))));
    return LearnedGraph.of(
        name(), List.of(FactorClusters.ifAsked(factor, whole.components(), settings)));
  }

  /**
   * Starts from the significant entries of the pseudo-inverse of the covariance, if the samples
   * determine one.
   */
  private static double[] start(
      EdgeVariables edges, double[] costs, int samples, Execution execution) {
    int n = edges.size();
    double[] x = Arrays.stream(costs).map(cost -> 1 / (costs.length * cost)).toArray();
    if (samples < 2 * n || costs.length < n * (n - 1L) / 2) {
      return x;
    }
    // The Laplacian of the distances, less its diagonal and centred, is twice the covariance.
    DMatrixRMaj covariance = EdgeVariables.symmetric(edges.laplacian(costs), n);
    double[] means = IntStream.range(0, n).mapToDouble(i -> covariance.get(i, i) / n).toArray();
    double mean = Vectors.sum(means) / n;
    Arrays.setAll(
        covariance.data,
        k ->
            n
                / 2.0
                * ((k / n == k % n ? 0 : covariance.data[k]) + means[k / n] + means[k % n] - mean));
    Eigenbasis basis = new Eigenbasis(covariance, execution);
    double smallest = 1e-8 * basis.values()[n - 1];
    double[][] precision =
        basis.compose(
            Arrays.stream(basis.values()).map(value -> value > smallest ? 1 / value : 0).toArray());
    double significant = 3 / Math.sqrt(samples - n);
    Arrays.setAll(
        x,
        e -> {
          int i = edges.sources()[e];
          int j = edges.targets()[e];
          return -precision[j][i] > significant * Math.sqrt(precision[i][i] * precision[j][j])
              ? -precision[j][i]
              : 1e-3 * x[e];
        });
    return x;
  }

  private static ProjectedNewton.Result bestMinimum(
      BiFunction<Double, double[], ProjectedNewton.Result> solve,
      double[] start,
      double beta,
      int count,
      EdgeVariables edges) {
    // The problem is not convex, and cutting off single nodes is a minimum that says nothing. Of
    // the full penalty at once and a weak one first, the result with fewer such nodes is kept.
    ProjectedNewton.Result weak = solve.apply(Math.min(1, beta), start);
    ProjectedNewton.Result direct = solve.apply(beta, count > 1 ? start : weak.x());
    ToLongFunction<ProjectedNewton.Result> strays =
        result -> {
          double[][] laplacian = edges.laplacian(result.x());
          return IntStream.range(0, edges.size()).filter(i -> laplacian[i][i] == 0).count();
        };
    return count == 1 || strays.applyAsLong(weak) > strays.applyAsLong(direct)
        ? direct
        : Collections.min(
            List.of(direct, solve.apply(beta, weak.x())),
            Comparator.comparingLong(strays)
                .thenComparingDouble(result -> result.convergence().objective()));
  }
}
