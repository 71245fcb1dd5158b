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

  /** The nodes that have no origin yet, while values are added. */
  private int unseen;

  public NodeSums(int size) {
    unseen = size;
    counts = new long[size];
    origins = new double[size];
    sums = new double[size];
    squares = new double[size];
  }

  /** Returns the sums of nodes of mean 0 that have so many readings, and these variances. */
  public static NodeSums ofMeanZero(long[] counts, double[] variances) {
    NodeSums given = new NodeSums(counts.length);
    for (int node = 0; node < counts.length; node++) {
      given.counts[node] = counts[node];
      given.squares[node] = counts[node] == 0 ? 0 : counts[node] * variances[node];
    }
    return given;
  }

  /**
   * Adds the first values of an array, which are whole samples.
   *
   * @param stride the distance between the values of neighbouring nodes
   * @param gappy whether a gap may be among the values
   */
  public void add(double[] values, int length, int stride, boolean gappy) {
    for (int start = 0; start < length; start += size() * stride) {
      if (unseen > 0) {
        findOrigins(values, start, stride);
      }
      if (stride == 1 && !gappy) {
        addFibre(values, start);
      } else {
        for (int node = 0; node < size(); node++) {
          addRun(node, values, start + node * stride, stride);
        }
      }
    }
  }

  private void findOrigins(double[] values, int start, int stride) {
    for (int node = 0; node < size(); node++) {
      for (int k = 0; k < stride && counts[node] == 0; k++) {
        double value = values[start + node * stride + k];
        if (!Double.isNaN(value)) {
          origins[node] = value;
          unseen--;
          break;
        }
      }
    }
  }

  private void addFibre(double[] values, int start) {
    for (int node = 0; node < counts.length; node++) {
      double offset = values[start + node] - origins[node];
      counts[node]++;
      sums[node] += offset;
      squares[node] += offset * offset;
    }
  }

  private void addRun(int node, double[] values, int from, int length) {
    double origin = origins[node];
    int gaps = 0;
    double sum = 0;
    double square = 0;
    for (int k = from; k < from + length; k++) {
      double offset = values[k] - origin;
      if (Double.isNaN(offset)) {
        gaps++;
      } else {
        sum += offset;
        square += offset * offset;
      }
    }
    counts[node] += length - gaps;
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
