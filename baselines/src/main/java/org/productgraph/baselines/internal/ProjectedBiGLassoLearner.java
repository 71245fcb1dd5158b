package org.productgraph.baselines.internal;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.ejml.data.DMatrixRMaj;
import org.productgraph.Factor;
import org.productgraph.Feature;
import org.productgraph.LearnedGraph;
import org.productgraph.Learner;
import org.productgraph.Settings;
import org.productgraph.plugin.internal.BuiltIn;
import org.productgraph.problem.Objective;
import org.productgraph.problem.Problem;
import org.productgraph.problem.Solution;
import org.productgraph.problem.SolverOptions;
import org.productgraph.signal.Signals;
import org.productgraph.solvers.internal.graph.axis.ConvergenceWarning;
import org.productgraph.solvers.internal.graph.cluster.FactorClusters;

/**
 * The Laplacian nearest to each of BiGLasso's precision matrices, in Frobenius norm and at any
 * trace.
 */
public final class ProjectedBiGLassoLearner extends BuiltIn implements Learner {
  public ProjectedBiGLassoLearner() {
    super(
        "projected-biglasso",
        "the Laplacians nearest to the matrices of biglasso",
        BiGLassoLearner.ALPHA);
  }

  @Override
  public Set<Feature> features() {
    return EnumSet.of(Feature.COMPONENTS, Feature.SOLVER);
  }

  @Override
  public LearnedGraph learn(Signals signals, Settings settings) {
    LearnedGraph signed = BiGLassoLearner.estimate(signals, settings);
    List<Factor> factors = new ArrayList<>();
    for (Factor factor : signed.factors()) {
      Solution nearest =
          project(factor.precision().orElseThrow(), settings.solverOptions())
              .withParameter("alpha", factor.parameters().getOrDefault("alpha", 0.0));
      Solution solution =
          factor.convergence().status().isSuccess()
              ? nearest
              : nearest.withConvergence(factor.convergence());
      factors.add(
          FactorClusters.ifAsked(
              Factor.of(factor.axis(), ConvergenceWarning.addTo(solution)),
              settings.axes().get(factors.size()).components(),
              settings));
    }
    return LearnedGraph.of(name(), factors).withSelection(signed.selection());
  }

  static Solution project(DMatrixRMaj matrix, SolverOptions options) {
    return options.solve(
        Problem.of(matrix.numRows, List.of(Objective.distanceTo(matrix)), List.of()));
  }
}
