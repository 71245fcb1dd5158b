package org.productgraph.solvers.internal.choice.auto;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.productgraph.internal.Vectors;
import org.productgraph.internal.moments.Moments;
import org.productgraph.run.Execution;
import org.productgraph.signal.Signals;
import org.productgraph.solvers.internal.choice.distance.NodeSeries;

/**
 * The part of the data that {@code auto} looks at for one axis: about two million values, so that
 * its time and memory do not grow with the data. Nodes and samples come in unbroken runs, which
 * keeps the order along both.
 */
final class Excerpt {
  private static final int VALUES = 1 << 21;
  private static final int MOST_NODES = 256;
  private static final int FEWEST_NODES = 32;
  private static final int RUN = 16;

  /** Nodes give way to samples up to this many, which measure a drift to within 0.07. */
  private static final int WANTED_SAMPLES = 200;

  private Excerpt() {}

  static NodeSeries of(Signals signals, int m, Execution execution) {
    int size = signals.axes().get(m).size();
    long fibres = signals.cells() / size;
    long affordable = VALUES / (fibres * Math.min(WANTED_SAMPLES, signals.samples()));
    int[] nodes = nodes(size, (int) Math.max(FEWEST_NODES, Math.min(MOST_NODES, affordable)));
    int samples = (int) Math.max(1, Math.min(signals.samples(), VALUES / (fibres * nodes.length)));
    int first = (signals.samples() - samples) / 2;
    NodeSeries excerpt = NodeSeries.readPart(signals, m, nodes, first, samples, execution);
    // A value that cannot be used is left to the statistics, which know its place in the data.
    excerpt.forEach(
        execution,
        (node, values) ->
            Arrays.setAll(
                values, k -> Math.abs(values[k]) <= Moments.LARGEST ? values[k] : Double.NaN));
    return excerpt;
  }

  private static int[] nodes(int size, int most) {
    if (size <= most) {
      return IntStream.range(0, size).toArray();
    }
    return Arrays.stream(Vectors.spread(size, most / RUN))
        .flatMap(start -> IntStream.range(start, start + RUN))
        .toArray();
  }
}
