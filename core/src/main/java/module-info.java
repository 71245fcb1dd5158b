/** The vocabulary and the extension points of product graph learning. */
@org.jspecify.annotations.NullMarked
@SuppressWarnings({"module", "requires-automatic", "requires-transitive-automatic"})
module org.productgraph.core {
  requires transitive ejml.core;
  requires ejml.ddense;
  requires ejml.dsparse;
  requires jdk.management;
  requires org.apache.commons.numbers.arrays;
  requires org.apache.commons.numbers.gamma;
  requires org.slf4j;
  requires static org.bytedeco.openblas;
  requires static transitive org.jspecify;

  exports org.productgraph;
  exports org.productgraph.cluster;
  exports org.productgraph.format;
  exports org.productgraph.graph;
  exports org.productgraph.metrics;
  exports org.productgraph.plugin;
  exports org.productgraph.problem;
  exports org.productgraph.restore;
  exports org.productgraph.run;
  exports org.productgraph.signal;
  exports org.productgraph.synthetic;
  exports org.productgraph.internal to
      org.productgraph.solvers,
      org.productgraph.baselines,
      org.productgraph.io,
      org.productgraph.parquet,
      org.productgraph.app,
      org.productgraph.spark;
  exports org.productgraph.internal.checks to
      org.productgraph.solvers;
  exports org.productgraph.internal.kernel to
      org.productgraph.solvers,
      org.productgraph.baselines,
      org.productgraph.app;
  exports org.productgraph.internal.laplacian to
      org.productgraph.solvers,
      org.productgraph.io;
  exports org.productgraph.internal.linalg to
      org.productgraph.solvers,
      org.productgraph.baselines,
      org.productgraph.app;
  exports org.productgraph.internal.moments to
      org.productgraph.solvers,
      org.productgraph.baselines,
      org.productgraph.spark;
  exports org.productgraph.internal.pairs to
      org.productgraph.solvers,
      org.productgraph.baselines;
  exports org.productgraph.internal.spectral to
      org.productgraph.solvers,
      org.productgraph.baselines;
  exports org.productgraph.plugin.internal to
      org.productgraph.solvers,
      org.productgraph.baselines,
      org.productgraph.io,
      org.productgraph.parquet;
  exports org.productgraph.signal.internal to
      org.productgraph.solvers,
      org.productgraph.app;

  uses org.productgraph.Learner;
  uses org.productgraph.format.ArrayReader;
  uses org.productgraph.format.FactorWriter;
  uses org.productgraph.format.TableReader;
  uses org.productgraph.internal.checks.ClusterFinder;
  uses org.productgraph.problem.Regularizer;
  uses org.productgraph.problem.Solver;
  uses org.productgraph.restore.GapModel;
  uses org.productgraph.signal.Distance;
}
