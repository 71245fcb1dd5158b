package org.productgraph.solvers.internal.restore;

import java.util.List;
import java.util.Map;
import org.productgraph.LearnedGraph;
import org.productgraph.signal.Signals;
import org.productgraph.solvers.internal.restore.holdout.Errors;

/**
 * What a restoration found.
 *
 * @param signals the result
 * @param graph the graphs, with all warnings and choices
 * @param weights those of the smoother's terms, and the noise if it was estimated
 * @param errors on hidden readings by the name of the method, that of the result first
 * @param blend the share of each model in the result
 * @param bounds the lower and the upper end of an interval, if one was asked for
 */
public record Restored(
    Signals signals,
    LearnedGraph graph,
    Map<String, Double> weights,
    Map<String, Errors> errors,
    Map<String, Double> blend,
    List<Signals> bounds) {
  static final String UNTUNED =
      "There are too few readings to hide some for validation, so the weights were not tuned.";

  /** Returns this result with further warnings. */
  public Restored withWarnings(List<String> warnings) {
    LearnedGraph warned = graph;
    for (String warning : warnings) {
      warned = warned.withWarning(warning);
    }
    return new Restored(signals, warned, weights, errors, blend, bounds);
  }
}
