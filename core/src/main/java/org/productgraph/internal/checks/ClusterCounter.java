package org.productgraph.internal.checks;

import java.util.Optional;
import org.productgraph.graph.SparseLaplacian;
import org.productgraph.plugin.Provider;
import org.productgraph.plugin.Registry;
import org.productgraph.run.Execution;
import org.productgraph.signal.Statistics;

/** The service by which {@code solvers} says how many clusters the data suggests for an axis. */
public interface ClusterCounter extends Provider {
  String NAME = "eigenvalues";

  int count(
      Statistics statistics,
      int axis,
      Optional<SparseLaplacian> forbidden,
      boolean opposites,
      Registry registry,
      Execution execution);
}
