/** The methods to compare with, which are found by name. */
@org.jspecify.annotations.NullMarked
@SuppressWarnings("requires-automatic")
module org.productgraph.baselines {
  requires org.productgraph.solvers;
  requires ejml.ddense;

  provides org.productgraph.Learner with
      org.productgraph.baselines.internal.BiGLassoLearner,
      org.productgraph.baselines.internal.GlLearner,
      org.productgraph.baselines.internal.KMeansLearner,
      org.productgraph.baselines.internal.KnnLearner,
      org.productgraph.baselines.internal.ProjectedBiGLassoLearner,
      org.productgraph.baselines.internal.SglLearner,
      org.productgraph.baselines.internal.SpectralLearner;
}
