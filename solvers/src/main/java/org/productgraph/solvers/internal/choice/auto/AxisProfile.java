package org.productgraph.solvers.internal.choice.auto;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.productgraph.graph.PairValues;
import org.productgraph.internal.Vectors;
import org.productgraph.internal.checks.Sizes;
import org.productgraph.run.Execution;
import org.productgraph.signal.NodeScales;
import org.productgraph.signal.Statistics;
import org.productgraph.solvers.internal.choice.distance.Drift;
import org.productgraph.solvers.internal.choice.distance.NodeSeries;
import org.productgraph.solvers.internal.choice.distance.Ranks;
import org.productgraph.solvers.internal.graph.axis.Overlaps;

/**
 * What the nodes of an axis are like, measured on those that vary.
 *
 * @param readings the number of readings of the typical node
 * @param equalSizes whether they are alike in level and scale
 * @param kurtosis the mean over the nodes; 3 for normal readings
 * @param drifts along the other dimensions, the strongest first
 * @param mostlyTies whether the typical node has one value most of the time
 * @param adjacency the distance between nodes that follow each other, over that between any two
 * @param copies whether all nodes are one series, apart from their levels and scales
 */
record AxisProfile(
    double readings,
    boolean equalSizes,
    double kurtosis,
    List<Drift> drifts,
    boolean mostlyTies,
    double adjacency,
    boolean copies) {
  /** A correlation this near to 1 is 1 but for the rounding of the distance that it comes from. */
  private static final double PERFECT = 1 - 1e-9;

  /** Measures an excerpt, and leaves its readings ranked. */
  static AxisProfile of(NodeSeries series, Execution execution) {
    if (IntStream.range(0, series.size()).noneMatch(node -> isUsable(series.values(node)))) {
      return new AxisProfile(0, true, 3, List.of(), false, 1, false);
    }
    Statistics values = Statistics.of(series.toSignals(), execution);
    NodeScales scales = values.scales(0);
    int[] nodes = IntStream.range(0, series.size()).filter(k -> scales.deviation(k) > 0).toArray();
    boolean equalSizes = new Sizes(values, 0, execution).areAlike();
    double kurtosis =
        Arrays.stream(nodes)
            .mapToDouble(k -> kurtosis(series.values(k), scales.mean(k), scales.deviation(k)))
            .average()
            .orElse(3);
    List<Drift> drifts = Drift.of(series, execution);
    boolean mostlyTies = Drift.isMostlyTies(series);
    series.forEach(execution, (node, readings) -> Ranks.toNormalScores(readings, 0));
    return new AxisProfile(
        Vectors.positiveMedian(
            Arrays.stream(nodes).mapToDouble(node -> (double) scales.readings(node)).toArray()),
        equalSizes,
        kurtosis,
        drifts,
        mostlyTies,
        adjacency(Statistics.of(series.toSignals(), execution).distances(0), nodes),
        areCopies(values, nodes));
  }

  private static boolean areCopies(Statistics values, int[] nodes) {
    return nodes.length > 1
        && Arrays.stream(nodes)
            .skip(1)
            .allMatch(
                node ->
                    values
                            .scales(0)
                            .correlation(nodes[0], node, values.distances(0).get(nodes[0], node))
                        >= PERFECT);
  }

  private static boolean isUsable(double[] values) {
    return Arrays.stream(values).anyMatch(Double::isFinite);
  }

  private static double kurtosis(double[] values, double mean, double deviation) {
    double sum = 0;
    int count = 0;
    for (double value : values) {
      if (!Double.isNaN(value)) {
        double score = (value - mean) / deviation;
        sum += score * score * score * score;
        count++;
      }
    }
    return sum / count;
  }

  private static double adjacency(PairValues distances, int[] nodes) {
    double typical = Overlaps.medianDistance(distances, nodes);
    double next =
        IntStream.range(1, nodes.length)
            .mapToDouble(k -> distances.get(nodes[k], nodes[k - 1]))
            .filter(Double::isFinite)
            .average()
            .orElse(typical);
    return typical > 0 ? next / typical : 1;
  }
}
