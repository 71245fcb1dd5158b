/** The estimators, factorization and restoration. */
@org.jspecify.annotations.NullMarked
@SuppressWarnings({"module", "requires-automatic"})
module org.productgraph.solvers {
  requires transitive org.productgraph.core;
  requires JTransforms;
  requires ejml.ddense;
  requires networkanalysis;
  requires org.slf4j;
  // JTransforms needs these two, and has no descriptor to say so.
  requires java.logging;
  requires jdk.unsupported;

  exports org.productgraph.solvers;
  exports org.productgraph.solvers.options;
  exports org.productgraph.solvers.internal.graph.axis to
      org.productgraph.baselines,
      org.productgraph.app;
  exports org.productgraph.solvers.internal.graph.cluster to
      org.productgraph.baselines,
      org.productgraph.app;
  exports org.productgraph.solvers.internal.graph.neighbours to
      org.productgraph.baselines;
  exports org.productgraph.solvers.internal.likelihood.newton to
      org.productgraph.baselines;

  provides org.productgraph.Learner with
      org.productgraph.solvers.internal.likelihood.mle.MleLearner,
      org.productgraph.solvers.internal.likelihood.direct.DirectLearner,
      org.productgraph.solvers.internal.graph.learn.PglLearner,
      org.productgraph.solvers.internal.choice.auto.AutoLearner;
  provides org.productgraph.internal.checks.ClusterFinder with
      org.productgraph.solvers.internal.choice.clusters.ClusterSearch;
  provides org.productgraph.problem.Regularizer with
      org.productgraph.solvers.internal.graph.learn.FrobeniusRegularizer,
      org.productgraph.solvers.internal.graph.learn.LogDegreeRegularizer;
  provides org.productgraph.problem.Solver with
      org.productgraph.solvers.internal.graph.rank.CyclicEigen,
      org.productgraph.solvers.internal.graph.convex.DualAscent,
      org.productgraph.solvers.internal.graph.convex.DualNewton,
      org.productgraph.solvers.internal.graph.convex.ProjectedGradient;
  provides org.productgraph.restore.GapModel with
      org.productgraph.solvers.internal.restore.regression.RegressionModel,
      org.productgraph.solvers.internal.restore.smoother.GraphModel,
      org.productgraph.solvers.internal.restore.spectral.SpectralModel;
  provides org.productgraph.signal.Distance with
      org.productgraph.solvers.internal.choice.distance.ChangesDistance,
      org.productgraph.solvers.internal.choice.distance.CorrelationDistance,
      org.productgraph.solvers.internal.choice.distance.RankDistance,
      org.productgraph.solvers.internal.choice.distance.ValuesDistance;
}
