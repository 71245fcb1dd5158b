package org.productgraph.solvers;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.productgraph.LearnedGraph;
import org.productgraph.signal.Signals;

/** Signals with their gaps filled or their noise removed, and how far to trust them. Immutable. */
public final class Restoration {
  /**
   * The error of one way of filling, on readings that were hidden from it. It is in the units of
   * the data before any transform.
   *
   * @param method "graphs", "mean fill" or "linear interpolation"
   * @param rmse the root mean squared error
   * @param mae the mean absolute error
   */
  public record Score(String method, double rmse, double mae) {}

  private final Signals signals;
  private final LearnedGraph graph;
  private final Map<String, Double> weights;
  private final List<Score> validation;

  Restoration(
      Signals signals, LearnedGraph graph, Map<String, Double> weights, List<Score> validation) {
    this.signals = signals;
    this.graph = graph;
    this.weights = Collections.unmodifiableMap(weights);
    this.validation = List.copyOf(validation);
  }

  /** Returns the restored signals, without gaps and in the original units. */
  public Signals signals() {
    return signals;
  }

  /** Returns the graphs that were used, with all warnings. */
  public LearnedGraph graph() {
    return graph;
  }

  /**
   * Returns the weights of the smoothing terms by name, and "noise" if its deviation was estimated.
   */
  public Map<String, Double> weights() {
    return weights;
  }

  /**
   * Returns the validation errors, that of the graphs first. Empty if there were too few readings.
   */
  public List<Score> validation() {
    return validation;
  }
}
