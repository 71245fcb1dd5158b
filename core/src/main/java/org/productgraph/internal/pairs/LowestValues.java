package org.productgraph.internal.pairs;

import java.util.stream.IntStream;
import org.productgraph.internal.Vectors;

/** The lowest few of the values offered for each node. */
public final class LowestValues {
  private final int few;

  /** Each node's values, ascending. */
  private final double[] values;

  public LowestValues(int size, int few) {
    this.few = few;
    values = Vectors.filled(Math.multiplyExact(size, few), Double.MAX_VALUE);
  }

  /** Offers a value, and returns whether it was kept. */
  public boolean offer(int node, double value) {
    int first = node * few;
    int at = first + few - 1;
    if (!(value < values[at])) {
      return false;
    }
    for (; at > first && value < values[at - 1]; at--) {
      values[at] = values[at - 1];
    }
    values[at] = value;
    return true;
  }

  /** Offers all that another holds. */
  void absorb(LowestValues other) {
    for (int k = 0; k < values.length; k++) {
      offer(k / few, other.values[k]);
    }
  }

  /** Returns the highest of a node's few; {@link Double#MAX_VALUE} until it has that many. */
  public double last(int node) {
    return values[(node + 1) * few - 1];
  }

  /** Returns {@link #last} for every node. */
  public double[] lasts() {
    return IntStream.range(0, values.length / few).mapToDouble(this::last).toArray();
  }
}
