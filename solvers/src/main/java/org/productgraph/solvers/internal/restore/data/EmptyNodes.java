package org.productgraph.solvers.internal.restore.data;

import java.util.BitSet;
import java.util.Optional;
import org.productgraph.internal.Text;
import org.productgraph.restore.Readings;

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

  public EmptyNodes(Readings readings) {
    for (int d = 0; d < readings.dimensions().size(); d++) {
      if (d != readings.time()) {
        mark(readings, d);
      }
    }
    if (2L * cells.cardinality() >= Gaps.count(readings)) {
      cells.clear();
    }
  }

  private void mark(Readings readings, int dimension) {
    double[] counts = NodeTotals.of(readings, dimension, readings::get).counts();
    for (int cell = 0; cell < readings.cells(); cell++) {
      if (counts[readings.node(cell, dimension)] == 0) {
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
