package org.productgraph.solvers.internal.restore;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.productgraph.LearnedGraph;
import org.productgraph.signal.Signals;
import org.productgraph.solvers.internal.restore.data.Limits;
import org.productgraph.solvers.internal.restore.holdout.Errors;
import org.productgraph.solvers.internal.restore.holdout.ExpectedErrors;

/**
 * What a restoration found.
 *
 * @param signals the result
 * @param graph the graphs, with all warnings and choices
 * @param weights those of the smoother's terms, and the noise if it was estimated
 * @param errors on hidden readings by the name of the method, that of the result first
 * @param seriesErrors those that are expected of each series
 * @param blend the share of each model in the result
 * @param bounds the lower and the upper end of an interval, if one was asked for
 */
public record Restored(
    Signals signals,
    LearnedGraph graph,
    Map<String, Double> weights,
    Map<String, Errors> errors,
    List<ExpectedErrors.OfSeries> seriesErrors,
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
    return with(warned);
  }

  /** Returns this result with what there is to say of its limits. */
  Restored withLimits(Limits limits) {
    List<String> choices = new ArrayList<>(graph.choices());
    choices.addAll(limits.choices());
    return with(graph.withChoices(choices)).withWarnings(limits.warning().stream().toList());
  }

  private Restored with(LearnedGraph other) {
    return new Restored(signals, other, weights, errors, seriesErrors, blend, bounds);
  }
}
