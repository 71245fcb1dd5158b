package org.productgraph.spark.internal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.productgraph.run.Execution;
import org.productgraph.signal.NodeScales;
import org.productgraph.signal.Signals;

/** The first pass for correlation: the means and deviations of some axes' nodes, by axis name. */
record ScalesMeasure(List<String> axes) implements Measure<Map<String, NodeScales>> {
  @Override
  public Map<String, NodeScales> of(Signals batch, Execution execution) {
    Map<String, NodeScales> scales = new HashMap<>();
    axes.forEach(axis -> scales.put(axis, NodeScales.of(batch, axis, execution)));
    return scales;
  }

  @Override
  public Map<String, NodeScales> merge(
      Map<String, NodeScales> first, Map<String, NodeScales> second) {
    Map<String, NodeScales> both = new HashMap<>(first);
    second.forEach((axis, scales) -> both.merge(axis, scales, NodeScales::merge));
    return both;
  }
}
