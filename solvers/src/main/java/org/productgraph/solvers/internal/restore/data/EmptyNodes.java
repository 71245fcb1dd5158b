package org.productgraph.solvers.internal.restore.data;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import org.productgraph.internal.Shape;
import org.productgraph.internal.Text;

/**
 * The cells of nodes or samples without any reading, whose fills are guesses of another kind than
 * the rest and are left out of the stated error.
 *
 * <p>A step of time is never among them, since its neighbours bridge it. Nor is any node if such
 * nodes hold most of the gaps: they are then what the result is about, and whole nodes are hidden
 * to match.
 */
public final class EmptyNodes {
  private final BitSet cells = new BitSet();

  public EmptyNodes(double[] values, Dimensions dimensions) {
    Shape shape = dimensions.shape();
    for (int d = 0; d < shape.axes(); d++) {
      if (d != dimensions.time()) {
        mark(values, shape, d);
      }
    }
    if (2L * cells.cardinality() >= Arrays.stream(values).filter(Double::isNaN).count()) {
      cells.clear();
    }
  }

  private void mark(double[] values, Shape shape, int dimension) {
    double[] readings = NodeTotals.of(shape, dimension, cell -> values[cell]).counts();
    for (int cell = 0; cell < values.length; cell++) {
      if (readings[shape.coordinate(cell, dimension)] == 0) {
        cells.set(cell);
      }
    }
  }

  public boolean contains(int cell) {
    return cells.get(cell);
  }

  public Optional<String> warning() {
    return cells.isEmpty()
        ? Optional.empty()
        : Optional.of(
            Text.format(
                "Nodes or samples without any reading hold %s. Their fills are little more than"
                    + " typical values, and the stated error does not cover them.",
                Text.count(cells.cardinality(), "gap")));
  }
}
