package org.productgraph.solvers.internal.restore.smoother;

import java.util.List;
import java.util.Map;
import org.productgraph.LearnedGraph;
import org.productgraph.solvers.internal.restore.data.Readings;

/**
 * The graph smoother with all its choices made.
 *
 * @param readings on the scale of the work, with any chain that was chosen
 * @param scaled whether each node is brought to its own scale
 * @param weights those of the terms
 * @param hiddenFills its fills of the hidden readings
 * @param warnings about the tuning
 */
@SuppressWarnings("ArrayRecordComponent")
public record TunedSmoother(
    Readings readings,
    boolean scaled,
    Weights weights,
    double[] hiddenFills,
    List<String> warnings) {
  /** The smoother's name in a table of errors. */
  public static final String NAME = "graphs";

  /** Returns the smoother with its starting weights, for want of hidden readings. */
  public static TunedSmoother untuned(Readings readings) {
    String warning =
        "There are too few readings to hide some for validation, so the weights were not tuned.";
    return new TunedSmoother(
        readings, false, Weights.initial(readings), new double[0], List.of(warning));
  }

  /** Learns the graphs from all readings, and smooths these. */
  public FittedSmoother.Estimate estimate() {
    return FittedSmoother.of(readings, readings.values(), scaled).estimate(weights);
  }

  /** Learns the graphs from all readings, and smooths nothing. */
  public LearnedGraph graph() {
    return FittedSmoother.of(readings, readings.values(), scaled).graph;
  }

  /** Returns the weights by name. */
  public Map<String, Double> describe() {
    return weights.describe(readings.axes);
  }
}
