package org.productgraph.internal.checks;

import java.util.Optional;
import java.util.OptionalInt;
import org.productgraph.graph.SparseLaplacian;
import org.productgraph.plugin.Arguments;
import org.productgraph.plugin.Provider;
import org.productgraph.plugin.Registry;
import org.productgraph.run.Execution;
import org.productgraph.signal.Statistics;

/** The service by which {@code solvers} finds the clusters of an axis, before a method runs. */
public interface ClusterFinder extends Provider {
  String NAME = "leiden";

  /** A method that may want the clusters found for it even when their number is given. */
  interface Client {
    boolean takesStart(Arguments arguments);
  }

  /**
   * What to look for.
   *
   * @param count the number of components, if it is given
   */
  record Request(
      int axis,
      OptionalInt count,
      Optional<SparseLaplacian> forbidden,
      boolean opposites,
      long seed,
      Registry registry,
      Execution execution) {}

  /** Returns nothing if no two nodes can be compared. */
  Optional<FoundClusters> find(Statistics statistics, Request request);
}
