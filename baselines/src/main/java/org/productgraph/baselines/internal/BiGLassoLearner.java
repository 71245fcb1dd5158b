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
  private static final double[] PATH = {16, 8, 4, 2, 1, 0.5, 0.25};

  /** The penalties, the lasso's variables at them, and the fit that results from those. */
  @SuppressWarnings("ArrayRecordComponent")
  private record Model(double[] alphas, double[] shrunken, ProjectedNewton.Result fit) {}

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
    KroneckerLasso lasso = new KroneckerLasso(grams, sizes, readings, settings.solverOptions());
    Arguments arguments = settings.method().arguments();
    SolveLog log = new SolveLog();
    List<SelectionScore> scores = new ArrayList<>();
    Model model;
    if (arguments.has("alpha")) {
      double[] alphas = Vectors.filled(sizes.length, arguments.positive("alpha"));
      ProjectedNewton.Result fit = lasso.fit(alphas, lasso.start(), lasso.precise());
      model = new Model(alphas, fit.x(), fit);
    } else {
      model = select(lasso, noise, scores, log);
    }
    List<DMatrixRMaj> precisions = lasso.precisions(model.fit().x());
    List<Factor> factors = new ArrayList<>();
    for (int m = 0; m < sizes.length; m++) {
      Solution solution =
          Solution.of(magnitudes(precisions.get(m)), log.judge(model.fit().convergence()))
              .withParameter("alpha", model.alphas()[m]);
      factors.add(
          Factor.of(signals.axes().get(m), ConvergenceWarning.addTo(solution))
              .withPrecision(precisions.get(m)));
    }
    return LearnedGraph.of(method, factors).withSelection(scores);
  }

  /**
   * Returns the model with the lowest BIC along the path of penalties, and lists the scores. Rough
   * fits choose the penalty. Precise ones then choose the edges, which would otherwise depend on
   * the order of the nodes.
   */
  private static Model select(
      KroneckerLasso lasso, double[] noise, List<SelectionScore> scores, SolveLog log) {
    List<Model> models = new ArrayList<>();
    int best = 0;
    for (int k = 0;
        k < PATH.length && (k <= best + 1 || scores.get(k - 1).edges() == scores.get(best).edges());
        k++) {
      double[] alphas = Vectors.scale(noise.clone(), PATH[k]);
      double[] start = k == 0 ? lasso.start() : models.get(k - 1).shrunken();
      models.add(refitted(lasso, alphas, start, lasso.rough(), log));
      scores.add(score(lasso, models.get(k), false));
      best = scores.get(k).bic() < scores.get(best).bic() + 1e-6 ? k : best;
    }
    Model rough = models.get(best);
    Model chosen = refitted(lasso, rough.alphas(), rough.shrunken(), lasso.precise(), log);
    scores.set(best, score(lasso, chosen, true));
    return chosen;
  }

  /**
   * The lasso only proposes the edges. It shrinks the true ones and lets false ones make up for
   * that. In a refit the false ones fade, so they can be dropped and the rest fitted once more.
   */
  private static Model refitted(
      KroneckerLasso lasso, double[] alphas, double[] start, double tolerance, SolveLog log) {
    ProjectedNewton.Result shrunken = lasso.fit(alphas, start, tolerance);
    ProjectedNewton.Result refit = lasso.refit(shrunken.x(), tolerance);
    double[] kept = lasso.pruned(refit);
    ProjectedNewton.Result pruned =
        Arrays.equals(kept, refit.x()) ? refit : lasso.refit(kept, tolerance);
    List.of(shrunken, refit, pruned).forEach(fit -> log.add(fit.convergence()));
    return new Model(alphas, shrunken.x(), pruned);
  }

  private static SelectionScore score(KroneckerLasso lasso, Model model, boolean chosen) {
    return new SelectionScore(lasso.edges(model.fit().x()), lasso.bic(model.fit()), chosen);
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
