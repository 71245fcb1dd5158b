package org.productgraph.internal.search;

import static org.productgraph.internal.kernel.FloatKernel.WIDTH;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.productgraph.internal.Vectors;
import org.productgraph.internal.kernel.FloatKernel;

/** The nodes on one side of a search, with the shift of each and the pairs that it wants. */
final class Side {
  final Tiles tiles;
  final FloatKernel.Tile[] operands;

  /** The highest reach in each tile and group, which {@link FloatNodes} explains. */
  private final double[] reaches;

  private final double[] groupReaches;

  /** The lowest floor in each tile and group, or less. */
  private final double[] floors;

  private final double[] groupFloors;

  /**
   * Sets the terms and floors.
   *
   * @param shifts NaN for a node that has no pairs
   * @param limits the highest shifted distance that each node wants; NaN for none
   */
  Side(Tiles tiles, FloatNodes scores, IntToDoubleFunction shifts, IntToDoubleFunction limits) {
    this.tiles = tiles;
    operands = new FloatKernel.Tile[tiles.count()];
    Arrays.setAll(
        operands, t -> new FloatKernel.Tile(tiles.coordinates[t], tiles.rests[t], none(), none()));
    reaches = Vectors.filled(tiles.count(), Double.NEGATIVE_INFINITY);
    groupReaches = Vectors.filled(tiles.groups(), Double.NEGATIVE_INFINITY);
    for (int position = 0; position < tiles.nodes.length; position++) {
      int node = tiles.nodes[position];
      int t = position / WIDTH;
      double shift = shifts.applyAsDouble(node);
      if (!Double.isNaN(shift)) {
        double reach = scores.reach(node, shift);
        operands[t].terms()[position % WIDTH] = scores.term(node, reach);
        setFloor(position, scores.floor(limits.applyAsDouble(node)));
        reaches[t] = Math.max(reaches[t], reach);
        groupReaches[t / Tiles.GROUP] = Math.max(groupReaches[t / Tiles.GROUP], reach);
      }
    }
    floors = new double[tiles.count()];
    groupFloors = new double[tiles.groups()];
    for (int group = 0; group < tiles.groups(); group++) {
      refresh(group);
    }
  }

  /** No comparison with NaN holds, whatever is added to it. */
  private static float[] none() {
    float[] values = new float[WIDTH];
    Arrays.fill(values, Float.NaN);
    return values;
  }

  /** Changes a floor. During a search it may only rise. */
  void setFloor(int position, float floor) {
    operands[position / WIDTH].floors()[position % WIDTH] = floor;
  }

  /** Lets the boxes of a group gain from floors that have risen. */
  void refresh(int group) {
    double ofGroup = Double.POSITIVE_INFINITY;
    for (int t = group * Tiles.GROUP; t < end(group); t++) {
      float lowest = Float.POSITIVE_INFINITY;
      for (float floor : operands[t].floors()) {
        lowest = floor < lowest ? floor : lowest;
      }
      floors[t] = lowest;
      ofGroup = Math.min(ofGroup, lowest);
    }
    groupFloors[group] = ofGroup;
  }

  /** Returns the tile after the last of a group. */
  int end(int group) {
    return Math.min(tiles.count(), (group + 1) * Tiles.GROUP);
  }

  /** Returns whether the boxes of two tiles leave room for a pair that either wants. */
  boolean meets(int tile, Side other, int theirs) {
    return meets(
        tiles.boxes[tile].gap(other.tiles.boxes[theirs]),
        reaches[tile] + other.reaches[theirs],
        Math.min(floors[tile], other.floors[theirs]));
  }

  /** Returns the same for two groups. */
  boolean groupMeets(int group, Side other, int theirs) {
    return meets(
        tiles.groupBoxes[group].gap(other.tiles.groupBoxes[theirs]),
        groupReaches[group] + other.groupReaches[theirs],
        Math.min(groupFloors[group], other.groupFloors[theirs]));
  }

  private static boolean meets(double gap, double reach, double floor) {
    return (reach - gap) / 2 >= floor;
  }
}
