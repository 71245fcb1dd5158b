package org.productgraph.internal.search;

import static org.productgraph.internal.kernel.FloatKernel.WIDTH;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.productgraph.internal.Parallel;
import org.productgraph.run.Execution;

/** Some nodes in a given order, packed for the kernel in tiles, and these in groups. */
final class Tiles {
  /** The tiles of a group. What is read of two groups then stays in the second-level cache. */
  static final int GROUP = 8;

  /** The coordinates of the first stage. A stage of fewer would cost less than its test. */
  private static final int FIRST_STAGE = 8;

  final int[] nodes;

  /** The coordinates that are done after each stage. */
  final int[] stages;

  final float[][] coordinates;
  final float[][] rests;
  final Box[] boxes;
  final Box[] groupBoxes;

  Tiles(int[] nodes, int[] stages, IntFunction<float[]> source, Execution execution) {
    this.nodes = nodes;
    this.stages = stages;
    int count = (nodes.length + WIDTH - 1) / WIDTH;
    coordinates = new float[count][];
    rests = new float[count][];
    boxes = new Box[count];
    groupBoxes = new Box[(count + GROUP - 1) / GROUP];
    Parallel.forEachRun(
        nodes.length,
        GROUP * WIDTH,
        execution,
        (worker, first, end) -> {
          float[][] group =
              Arrays.stream(nodes, first, end).mapToObj(source).toArray(float[][]::new);
          groupBoxes[first / (GROUP * WIDTH)] = new Box(group);
          for (int from = 0; from < group.length; from += WIDTH) {
            int to = Math.min(group.length, from + WIDTH);
            pack((first + from) / WIDTH, Arrays.copyOfRange(group, from, to));
          }
        });
  }

  /**
   * Returns the stages for some coordinates. Before the leading ones, which hold half of a typical
   * distance, a test would rule out next to nothing.
   */
  static int[] stages(int leading, int fibres) {
    int first = Math.max(FIRST_STAGE, leading);
    IntStream early = IntStream.iterate(first, done -> done < fibres, Tiles::next);
    return IntStream.concat(early, IntStream.of(fibres)).toArray();
  }

  /**
   * A test costs as much as 10 coordinates. On images, the blocks that are alive after d fall as
   * d^-0.6, so a stage of s spends a share of 0.3 s / d in vain. The sum is least at s = 6 sqrt(d).
   */
  private static int next(int done) {
    return done + Math.min(done, (int) (6 * Math.sqrt(done)));
  }

  private void pack(int tile, float[][] members) {
    boxes[tile] = new Box(members);
    coordinates[tile] = new float[members[0].length * WIDTH];
    rests[tile] = new float[stages.length * WIDTH];
    for (int r = 0; r < members.length; r++) {
      pack(members[r], r, coordinates[tile], rests[tile]);
    }
  }

  private void pack(float[] node, int r, float[] packed, float[] norms) {
    double later = 0;
    for (int stage = stages.length - 1; stage >= 0; stage--) {
      norms[stage * WIDTH + r] = (float) Math.sqrt(later);
      for (int k = stage == 0 ? 0 : stages[stage - 1]; k < stages[stage]; k++) {
        packed[k * WIDTH + r] = node[k];
        later += (double) node[k] * node[k];
      }
    }
  }

  /** Returns a copy of some of the nodes, in the same order. */
  Tiles only(BitSet chosen, Execution execution) {
    int[] positions = new int[nodes.length];
    for (int position = 0; position < nodes.length; position++) {
      positions[nodes[position]] = position;
    }
    int[] kept = Arrays.stream(nodes).filter(chosen::get).toArray();
    return new Tiles(kept, stages, node -> unpack(positions[node]), execution);
  }

  private float[] unpack(int position) {
    float[] packed = coordinates[position / WIDTH];
    float[] node = new float[packed.length / WIDTH];
    for (int k = 0; k < node.length; k++) {
      node[k] = packed[k * WIDTH + position % WIDTH];
    }
    return node;
  }

  int count() {
    return boxes.length;
  }

  int groups() {
    return groupBoxes.length;
  }
}
