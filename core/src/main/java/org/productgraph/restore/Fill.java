package org.productgraph.restore;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.productgraph.LearnedGraph;

/**
 * A {@link GapModel}'s estimates for the cells that it was asked for. Immutable.
 *
 * @since 0.3.0
 */
public final class Fill {
  private final double[] values;
  private final @Nullable LearnedGraph graph;
  private final @Nullable String failure;

  private Fill(double[] values, @Nullable LearnedGraph graph, @Nullable String failure) {
    this.values = values;
    this.graph = graph;
    this.failure = failure;
  }

  /** Takes one finite value for each cell of the task, in the same order. */
  public static Fill of(double[] values) {
    return new Fill(values.clone(), null, null);
  }

  /** Adds the graphs that the model learned on the way, with one factor for each axis. */
  public Fill withGraph(LearnedGraph learned) {
    return new Fill(values, learned, failure);
  }

  /** Marks the estimates as not converged, with a warning that says what the user can do. */
  public Fill withUnconverged(String warning) {
    return new Fill(values, graph, warning);
  }

  /** Returns a copy of the estimates. */
  public double[] values() {
    return values.clone();
  }

  /** Returns the graphs, if the model has any. */
  public Optional<LearnedGraph> graph() {
    return Optional.ofNullable(graph);
  }

  /** Returns the warning, if the estimates have not converged. */
  public Optional<String> unconverged() {
    return Optional.ofNullable(failure);
  }
}
