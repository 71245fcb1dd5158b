package org.productgraph.internal.moments;

import java.io.Serializable;
import java.util.BitSet;
import org.productgraph.internal.Vectors;

/**
 * Which nodes of an axis have had one value in all their readings. A node is not looked at again
 * once it has varied, so ordinary data costs next to nothing.
 */
public final class ConstantNodes implements Serializable {
  private static final long serialVersionUID = 1;

  /** Each node's first reading; NaN while it has none. */
  private final double[] first;

  private final BitSet varied = new BitSet();

  public ConstantNodes(int size) {
    first = Vectors.filled(size, Double.NaN);
  }

  public void add(Fibres fibres) {
    for (int node = varied.nextClearBit(0);
        node < first.length;
        node = varied.nextClearBit(node + 1)) {
      for (int f = 0; f < fibres.count() && !varied.get(node); f++) {
        see(node, fibres.get(node, f));
      }
    }
  }

  private void see(int node, double value) {
    if (Double.isNaN(first[node])) {
      first[node] = value;
    } else if (!Double.isNaN(value) && value != first[node]) {
      varied.set(node);
    }
  }

  /** Returns what the readings of both say. */
  public ConstantNodes plus(ConstantNodes other) {
    ConstantNodes both = new ConstantNodes(first.length);
    both.varied.or(varied);
    both.varied.or(other.varied);
    for (int node = 0; node < first.length; node++) {
      both.see(node, first[node]);
      both.see(node, other.first[node]);
    }
    return both;
  }

  public boolean contains(int node) {
    return !Double.isNaN(first[node]) && !varied.get(node);
  }
}
