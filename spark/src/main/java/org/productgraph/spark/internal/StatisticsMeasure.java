package org.productgraph.spark.internal;

import java.util.HashMap;
import java.util.Map;
import org.productgraph.plugin.Arguments;
import org.productgraph.plugin.Choice;
import org.productgraph.run.Execution;
import org.productgraph.signal.Distance;
import org.productgraph.signal.NodeScales;
import org.productgraph.signal.Signals;
import org.productgraph.signal.Statistics;
import org.productgraph.signal.TransformedSignals;

/**
 * The pass that gathers the statistics.
 *
 * @param scales those of the whole table, for each axis that is compared by correlation
 */
record StatisticsMeasure(Map<String, NodeScales> scales) implements Measure<Statistics> {
  /** As a distance, the standardizing reaches its own axis and leaves the others their values. */
  private record Standardized(String axis, NodeScales whole) implements Distance {
    @Override
    public String name() {
      return Limits.CORRELATION;
    }

    @Override
    public String description() {
      return "each node standardized by its scale in the whole table";
    }

    @Override
    public Signals prepare(Context context) {
      return TransformedSignals.identity(context.signals()).standardized(axis, whole);
    }
  }

  @Override
  public Statistics of(Signals batch, Execution execution) {
    Map<String, Choice<Distance>> distances = new HashMap<>();
    scales.forEach(
        (axis, whole) -> {
          Distance distance = new Standardized(axis, whole);
          distances.put(axis, new Choice<>(distance, Arguments.of(distance, Map.of())));
        });
    // All batches are prepared alike, so they may merge as values do.
    return declared(Statistics.of(batch, distances, false, execution), Distance.VALUES);
  }

  @Override
  public Statistics merge(Statistics first, Statistics second) {
    return first.merge(second);
  }

  /** Gives the merged statistics of all batches the names of their distances. */
  Statistics finish(Statistics merged) {
    return declared(merged, Limits.CORRELATION);
  }

  private Statistics declared(Statistics statistics, String distance) {
    Statistics named = statistics;
    for (String axis : scales.keySet()) {
      named = named.preparedFor(axis, distance);
    }
    return named;
  }
}
