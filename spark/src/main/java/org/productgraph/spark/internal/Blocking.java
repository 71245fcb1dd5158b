package org.productgraph.spark.internal;

import java.io.Serializable;
import java.util.List;
import java.util.stream.IntStream;
import org.productgraph.internal.Require;
import org.productgraph.internal.Text;
import org.productgraph.signal.Axis;

/**
 * How readings are grouped for one shuffle. A block is a whole sample or, if that is too large, a
 * run of one axis's fibres; each axis then has a shuffle of its own.
 *
 * @param axes all the axes
 * @param along the axis whose fibres make the blocks, or -1 for whole samples
 * @param fibres the fibres in a block
 */
record Blocking(List<Axis> axes, int along, int fibres) implements Serializable {
  static List<Blocking> of(List<Axis> axes, int blockCells) {
    double cells = axes.stream().mapToDouble(Axis::size).reduce(1, (a, b) -> a * b);
    Require.that(
        cells < 1e15,
        "A sample of %.0e cells is beyond the limit. Is one of the axes an id?",
        cells);
    return cells <= blockCells
        ? List.of(new Blocking(axes, -1, 1))
        : IntStream.range(0, axes.size())
            .mapToObj(m -> new Blocking(axes, m, Math.max(1, blockCells / axes.get(m).size())))
            .toList();
  }

  boolean isWhole() {
    return along < 0;
  }

  /** Returns the axes of what a block holds {@link #fibres} of. */
  List<Axis> ownAxes() {
    return isWhole() ? axes : List.of(axes.get(along));
  }

  int ownCells() {
    return ownAxes().stream().mapToInt(Axis::size).reduce(1, (a, b) -> a * b);
  }

  /** Returns the number of a cell in its sample, with the axis of the fibres fastest. */
  long position(int[] nodes) {
    long position = 0;
    for (int m = 0; m < nodes.length; m++) {
      position = m == along ? position : position * axes.get(m).size() + nodes[m];
    }
    return isWhole() ? position : position * axes.get(along).size() + nodes[along];
  }

  /** Names the cell at a {@link #position}. */
  String describe(long position) {
    String[] parts = new String[axes.size()];
    long rest = position;
    for (int m :
        IntStream.concat(
                IntStream.of(along).filter(axis -> axis >= 0),
                IntStream.iterate(parts.length - 1, k -> k >= 0, k -> k - 1)
                    .filter(k -> k != along))
            .toArray()) {
      parts[m] =
          axes.get(m).name()
              + " "
              + Text.quoted(axes.get(m).label((int) (rest % axes.get(m).size())));
      rest /= axes.get(m).size();
    }
    return String.join(", ", parts);
  }
}
