package org.productgraph.signal;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.productgraph.internal.Require;
import org.productgraph.internal.moments.NodeSums;
import org.productgraph.run.Execution;
import org.productgraph.run.InvalidInputException;

/**
 * The mean and the standard deviation of each node of an axis, over all its readings. Scales are
 * immutable, and {@linkplain #merge merge} as {@link Statistics} do.
 *
 * @since 0.2.0
 */
public final class NodeScales implements Serializable {
  private static final long serialVersionUID = 1;

  private final NodeSums sums;
  private final double[] deviations;

  NodeScales(NodeSums sums) {
    this.sums = sums;
    deviations = new double[sums.size()];
    Arrays.setAll(deviations, node -> Math.sqrt(sums.variance(node)));
  }

  /**
   * Gathers the scales of the axis with this name, in one pass over some signals.
   *
   * @throws InvalidInputException if there is no such axis or no sample, a value is infinite or
   *     beyond 1e140 in size, or one sample cannot fit in memory
   * @throws CancellationException if the thread is interrupted
   */
  public static NodeScales of(Signals signals, String axis, Execution execution) {
    int index = Axes.indexOf(axis, signals.axes());
    SamplePass pass = new SamplePass(signals, execution);
    pass.run(List.of(), false);
    return pass.scales(index);
  }

  /**
   * Returns the scales over the readings of both, which must be of the same axis.
   *
   * @throws InvalidInputException if they differ in their number of nodes
   */
  public NodeScales merge(NodeScales other) {
    Require.that(
        size() == other.size(), "Scales of %d and of %d nodes do not merge.", size(), other.size());
    return new NodeScales(sums.plus(other.sums));
  }

  /** Returns the number of nodes. */
  public int size() {
    return deviations.length;
  }

  /**
   * Returns the number of a node's readings.
   *
   * @throws IndexOutOfBoundsException if there is no such node
   */
  public long readings(int node) {
    return sums.count(node);
  }

  /**
   * Returns the mean of a node; 0 if it has no readings.
   *
   * @throws IndexOutOfBoundsException if there is no such node
   */
  public double mean(int node) {
    return sums.mean(node);
  }

  /**
   * Returns the root of a node's mean squared difference from its mean; 0 without readings.
   *
   * @throws IndexOutOfBoundsException if there is no such node
   */
  public double deviation(int node) {
    return deviations[node];
  }

  /**
   * Returns the part of two nodes' mean squared difference that their levels and scales account
   * for: the squared difference of their means plus that of their deviations.
   *
   * @throws IndexOutOfBoundsException if either node does not exist
   */
  public double sizeDifference(int first, int second) {
    double levels = mean(first) - mean(second);
    double scales = deviations[first] - deviations[second];
    return levels * levels + scales * scales;
  }

  /**
   * Returns the correlation of two nodes that vary, given their mean squared difference. It is
   * exact if they have their gaps in the same places, and otherwise an estimate.
   *
   * @throws IndexOutOfBoundsException if either node does not exist
   */
  public double correlation(int first, int second, double distance) {
    double rest = distance - sizeDifference(first, second);
    return Math.max(-1, Math.min(1, 1 - rest / (2 * deviations[first] * deviations[second])));
  }

  double centred(int node, double value) {
    return sums.centred(node, value);
  }

  boolean isConstant(int node) {
    return sums.isConstant(node);
  }
}
