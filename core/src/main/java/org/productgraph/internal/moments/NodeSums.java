package org.productgraph.internal.moments;

import java.io.Serializable;

/**
 * The count, sum and sum of squares of each node's readings. They are taken about the node's first
 * reading, so a large level does not swallow a small spread, and a constant node sums to exactly 0.
 */
public final class NodeSums implements Serializable {
  private static final long serialVersionUID = 1;

  private final long[] counts;
  private final double[] origins;
  private final double[] sums;
  private final double[] squares;

  public NodeSums(int size) {
    counts = new long[size];
    origins = new double[size];
    sums = new double[size];
    squares = new double[size];
  }

  /** Adds the first values of an array, which are whole samples, with these nodes at a stride. */
  public void add(double[] values, int length, int stride) {
    for (int start = 0; start < length; ) {
      for (int node = 0; node < counts.length; node++, start += stride) {
        addRun(node, values, start, start + stride);
      }
    }
  }

  private void addRun(int node, double[] values, int from, int to) {
    for (int k = from; k < to && counts[node] == 0; k++) {
      if (!Double.isNaN(values[k])) {
        origins[node] = values[k];
        break;
      }
    }
    double origin = origins[node];
    int count = 0;
    double sum = 0;
    double square = 0;
    for (int k = from; k < to; k++) {
      double offset = values[k] - origin;
      if (!Double.isNaN(offset)) {
        count++;
        sum += offset;
        square += offset * offset;
      }
    }
    counts[node] += count;
    sums[node] += sum;
    squares[node] += square;
  }

  /** Returns the sums over the readings of both. */
  public NodeSums plus(NodeSums other) {
    NodeSums both = new NodeSums(size());
    both.absorb(this);
    both.absorb(other);
    return both;
  }

  private void absorb(NodeSums other) {
    for (int node = 0; node < size(); node++) {
      if (counts[node] == 0) {
        origins[node] = other.origins[node];
      }
      double shift = other.origins[node] - origins[node];
      double shifts = other.counts[node] * shift;
      counts[node] += other.counts[node];
      sums[node] += other.sums[node] + shifts;
      squares[node] += other.squares[node] + shift * (2 * other.sums[node] + shifts);
    }
  }

  public int size() {
    return counts.length;
  }

  public long count(int node) {
    return counts[node];
  }

  /** Returns a value less the node's mean, without the rounding of the mean itself. */
  public double centred(int node, double value) {
    return (value - origins[node]) - offset(node);
  }

  public double mean(int node) {
    return origins[node] + offset(node);
  }

  private double offset(int node) {
    return counts[node] == 0 ? 0 : sums[node] / counts[node];
  }

  public double variance(int node) {
    return counts[node] == 0
        ? 0
        : Math.max(0, squares[node] / counts[node] - offset(node) * offset(node));
  }

  public boolean isConstant(int node) {
    return counts[node] > 0 && squares[node] == 0 && sums[node] == 0;
  }
}
