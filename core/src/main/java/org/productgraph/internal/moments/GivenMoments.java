package org.productgraph.internal.moments;

import org.productgraph.internal.kernel.Multiplier;
import org.productgraph.run.Execution;

/** Moments that come finished from a matrix between the nodes, and take no further fibres. */
public final class GivenMoments implements Moments {
  private static final long serialVersionUID = 1;

  private final double[][] distances;
  private final long readings;
  private final boolean correlates;

  /**
   * Keeps the distances, without a copy.
   *
   * @param distances the lower triangle with its diagonal; infinite for a pair without an entry,
   *     and on the diagonal for a node that has no entry with any other
   * @param readings how many readings the matrix rests on, or 0 if that is unknown
   * @param correlates whether the matrix says how the nodes are correlated
   */
  public GivenMoments(double[][] distances, long readings, boolean correlates) {
    this.distances = distances;
    this.readings = readings;
    this.correlates = correlates;
  }

  public boolean knowsReadings() {
    return readings > 0;
  }

  public boolean correlates() {
    return correlates;
  }

  /** A count of 0 would mean that no pair can be linked, so an unknown one is 1. */
  @Override
  public long fibres() {
    return Math.max(1, readings);
  }

  @Override
  public long shared(int first, int second) {
    return Double.isInfinite(get(first, second)) ? 0 : fibres();
  }

  @Override
  public int size() {
    return distances.length;
  }

  @Override
  public double get(int first, int second) {
    return distances[Math.max(first, second)][Math.min(first, second)];
  }

  @Override
  public void row(int node, double[] into) {
    System.arraycopy(distances[node], 0, into, 0, node);
  }

  @Override
  public void add(Fibres fibres, Multiplier multiplier, Execution execution) {
    throw new UnsupportedOperationException();
  }

  @Override
  public boolean finish(Execution execution) {
    return false;
  }

  @Override
  public Moments plus(Moments other) {
    throw new UnsupportedOperationException();
  }
}
