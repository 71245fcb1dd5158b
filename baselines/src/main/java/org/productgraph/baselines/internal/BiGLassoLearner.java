package org.productgraph.baselines.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.productgraph.Factor;
import org.productgraph.Feature;
import org.productgraph.LearnedGraph;
import org.productgraph.Learner;
import org.productgraph.SelectionScore;
import org.productgraph.Settings;
import org.productgraph.graph.SparseLaplacian;
import org.productgraph.internal.Memory;
import org.productgraph.internal.Require;
import org.productgraph.internal.Text;
import org.productgraph.internal.Vectors;
import org.productgraph.plugin.Arguments;
import org.productgraph.plugin.Parameter;
import org.productgraph.plugin.internal.BuiltIn;
import org.productgraph.problem.Solution;
import org.productgraph.signal.Axis;
import org.productgraph.signal.Signals;
import org.productgraph.solvers.internal.graph.axis.ConvergenceWarning;
import org.productgraph.solvers.internal.graph.axis.SolveLog;
import org.productgraph.solvers.internal.graph.cluster.FactorClusters;
import org.productgraph.solvers.internal.likelihood.newton.ProjectedNewton;

/**
 * The {@link KroneckerLasso} as a method. Its estimates are signed precision matrices, not
 * Laplacians.
 */
public final class BiGLassoLearner extends BuiltIn implements Learner {
  static final Parameter ALPHA =
      Parameter.optional(
          "alpha", "the l1 penalty on each off-diagonal entry; by default chosen by BIC");

  /** Multiples of the variance times sqrt(log n / fibres), which is the size of the noise in G. */
  private static final double[] PATH = {16, 11, 8, 5.6, 4, 2.8, 2, 1.4, 1, 0.7, 0.5, 0.35, 0.25};

  public BiGLassoLearner() {
    super(
        "biglasso",
        "sparse signed precision matrices whose Kronecker sum fits zero-mean data",
        ALPHA);
  }

  @Override
  public Set<Feature> features() {
    return EnumSet.of(Feature.COMPONENTS);
  }

  @Override
  public LearnedGraph learn(Signals signals, Settings settings) {
    LearnedGraph graph = estimate(signals, settings);
    List<Factor> factors =
        IntStream.range(0, signals.axes().size())
            .mapToObj(
                m ->
                    FactorClusters.ifAsked(
                        graph.factors().get(m), settings.axes().get(m).components(), settings))
            .toList();
    return LearnedGraph.of(name(), factors).withSelection(graph.selection());
  }

  static LearnedGraph estimate(Signals signals, Settings settings) {
    String method = settings.method().provider().name();
    int[] sizes = signals.axes().stream().mapToInt(Axis::size).toArray();
    Memory.require(
        8
            * (6.0 * signals.cells()
                + 32 * Arrays.stream(sizes).mapToDouble(n -> (double) n * n).sum()),
        "The method '" + method + "' on " + Text.sizes(sizes) + " nodes",
        "The method pgl needs far less.");
    List<double[][]> grams = CompleteSamples.grams(signals, method, settings.execution());
    double readings = (double) signals.cells() * signals.samples();
    double[] noise = new double[sizes.length];
    Arrays.setAll(
        noise,
        m ->
            typicalVariance(grams.get(m), signals.axes().get(m))
                * Math.sqrt(Math.log(Math.max(2, sizes[m])) * sizes[m] / readings));
    KroneckerLasso lasso = new KroneckerLasso(grams, sizes, settings.solverOptions());
    Arguments arguments = settings.method().arguments();
    List<double[]> path =
        arguments.has("alpha")
            ? List.of(Vectors.filled(sizes.length, arguments.positive("alpha")))
            : Arrays.stream(PATH)
                .mapToObj(multiple -> Vectors.scale(noise.clone(), multiple))
                .toList();
    List<ProjectedNewton.Result> fits = new ArrayList<>();
    List<SelectionScore> scores = new ArrayList<>();
    SolveLog log = new SolveLog();
    int best = 0;
    for (int k = 0;
        k < path.size() && (k <= best + 2 || scores.get(k - 1).edges() == scores.get(best).edges());
        k++) {
      ProjectedNewton.Result fit =
          lasso.fit(path.get(k), k == 0 ? lasso.start() : fits.get(k - 1).x());
      double penalty =
          IntStream.range(0, sizes.length)
              .mapToDouble(
                  m -> lasso.edges(fit.x(), m) * Math.log(Math.max(2, readings / sizes[m])))
              .sum();
      fits.add(fit);
      log.add(fit.convergence());
      scores.add(
          new SelectionScore(
              IntStream.range(0, sizes.length).mapToLong(m -> lasso.edges(fit.x(), m)).sum(),
              readings * fit.point().value() + penalty,
              false));
      best = scores.get(k).bic() < scores.get(best).bic() + 1e-6 ? k : best;
    }
    scores.set(best, new SelectionScore(scores.get(best).edges(), scores.get(best).bic(), true));
    List<DMatrixRMaj> precisions = lasso.precisions(fits.get(best).x());
    List<Factor> factors = new ArrayList<>();
    for (int m = 0; m < sizes.length; m++) {
      Solution solution =
          Solution.of(magnitudes(precisions.get(m)), log.judge(fits.get(best).convergence()))
              .withParameter("alpha", path.get(best)[m]);
      factors.add(
          Factor.of(signals.axes().get(m), ConvergenceWarning.addTo(solution))
              .withPrecision(precisions.get(m)));
    }
    return LearnedGraph.of(method, factors).withSelection(path.size() > 1 ? scores : List.of());
  }

  private static double typicalVariance(double[][] gram, Axis axis) {
    double[] variances = IntStream.range(0, axis.size()).mapToDouble(i -> gram[i][i]).toArray();
    double typical = Vectors.positiveMedian(variances);
    for (int i = 0; i < variances.length; i++) {
      Require.that(
          variances[i] > 1e-9 * typical && variances[i] < 1e9 * typical,
          "Node '%s' of axis '%s' is always zero, or on a far other scale than the rest, so its"
              + " precision cannot be estimated. Remove it, or use"
              + " `TransformedSignals.standardized`.",
          axis.label(i),
          axis.name());
    }
    return typical;
  }

  private static SparseLaplacian magnitudes(DMatrixRMaj precision) {
    SparseLaplacian.Builder graph = SparseLaplacian.builder(precision.numRows);
    for (int i = 0; i < precision.numRows; i++) {
      for (int j = i + 1; j < precision.numRows; j++) {
        graph.add(i, j, Math.abs(precision.get(i, j)));
      }
    }
    return graph.build();
  }
}
