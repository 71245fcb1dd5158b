package org.productgraph.solvers.internal.choice.auto;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.productgraph.graph.PairValues;
import org.productgraph.internal.Vectors;
import org.productgraph.internal.checks.Sizes;
import org.productgraph.run.Execution;
import org.productgraph.signal.NodeScales;
import org.productgraph.signal.Statistics;
import org.productgraph.solvers.internal.choice.distance.NodeSeries;
import org.productgraph.solvers.internal.choice.distance.Trends;

/** What the nodes of an excerpt are like, measured on those that vary. */
final class AxisProfile {
  /** A standardized distance this near to 0 is 0 but for rounding. */
  private static final double ROUNDING = 2e-9;

  /** Above a kurtosis of 4, a variance is as uncertain as that of a third fewer normal readings. */
  private static final double HEAVY = 4;

  /** Rounding normal readings to this many values adds under 1% to their variance. */
  private static final int FINE = 20;

  private final NodeSeries series;
  private final Execution execution;
  private final Statistics values;
  private final NodeScales scales;
  private final int[] nodes;
  private final double kurtosis;

  /** Measures an excerpt that has some reading. */
  AxisProfile(NodeSeries series, Execution execution) {
    this.series = series;
    this.execution = execution;
    values = Statistics.of(series.toSignals(), execution);
    scales = values.scales(0);
    nodes = IntStream.range(0, series.size()).filter(k -> scales.deviation(k) > 0).toArray();
    kurtosis = Arrays.stream(nodes).mapToDouble(this::kurtosis).average().orElse(3);
  }

  private double typical(IntToDoubleFunction measure) {
    return Vectors.positiveMedian(Arrays.stream(nodes).mapToDouble(measure).toArray());
  }

  boolean hasFewReadings() {
    return typical(node -> (double) scales.readings(node)) < Sizes.FEWEST_READINGS;
  }

  /** Returns whether all nodes are one series, apart from their levels and scales. */
  boolean areCopies() {
    PairValues distances = values.standardizedDistances(0);
    return nodes.length > 1
        && Arrays.stream(nodes).skip(1).allMatch(node -> distances.get(nodes[0], node) <= ROUNDING);
  }

  boolean hasEqualSizes() {
    return new Sizes(values, 0, execution).areAlike();
  }

  boolean hasGaps() {
    return values.gaps() > 0;
  }

  boolean hasHeavyTails() {
    return kurtosis > HEAVY;
  }

  /** Returns the mean kurtosis of the nodes; 3 for normal readings. */
  double kurtosis() {
    return kurtosis;
  }

  private double kurtosis(int node) {
    double mean = scales.mean(node);
    double sum = 0;
    for (double value : series.values(node)) {
      double score = (value - mean) / scales.deviation(node);
      sum += Double.isNaN(value) ? 0 : score * score * score * score;
    }
    return sum / scales.readings(node);
  }

  /** Returns whether the typical node takes only a few values, as answers and votes do. */
  boolean isCoarse() {
    return typical(node -> distinctValues(node) / Math.min(FINE, scales.readings(node) / 2.0)) < 1;
  }

  private double distinctValues(int node) {
    return (double)
        Arrays.stream(series.values(node)).filter(Double::isFinite).distinct().limit(FINE).count();
  }

  /**
   * Returns whether the typical node's means within the samples differ by more than chance: by an F
   * ratio three standard errors above 1.
   */
  boolean hasBaselines() {
    int runs = series.dimensions().size(0);
    int length = series.dimensions().stride(0);
    return runs > 1 && typical(node -> varianceRatio(node, length)) > beyondChance(runs);
  }

  /** Returns the same of the nodes' {@link Trends}, on average: two suffice for an accident. */
  boolean hasTrends() {
    int length = (series.dimensions().cells() + Trends.STRETCHES - 1) / Trends.STRETCHES;
    double ratio =
        Arrays.stream(nodes)
            .mapToDouble(node -> varianceRatio(node, length))
            .filter(Double::isFinite)
            .average()
            .orElse(1);
    return length >= Trends.STRETCHES && ratio > beyondChance(Trends.STRETCHES);
  }

  private static double beyondChance(int runs) {
    return 1 + 3 * Math.sqrt(2.0 / (runs - 1));
  }

  /** Compares runs of some length. It is NaN if none has two readings, or no two have one. */
  private double varianceRatio(int node, int length) {
    double[] readings = series.values(node);
    double mean = scales.mean(node);
    double between = 0;
    int runs = 0;
    for (int start = 0; start < readings.length; start += length) {
      double sum = 0;
      int count = 0;
      for (int k = start; k < Math.min(start + length, readings.length); k++) {
        if (!Double.isNaN(readings[k])) {
          sum += (readings[k] - mean) / scales.deviation(node);
          count++;
        }
      }
      between += count > 0 ? sum * sum / count : 0;
      runs += count > 0 ? 1 : 0;
    }
    double all = (double) scales.readings(node);
    return runs < 2 || runs == all
        ? Double.NaN
        : (between / (runs - 1)) / ((all - between) / (all - runs));
  }
}
