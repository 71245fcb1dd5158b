package org.productgraph.signal;

import java.io.Serializable;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.productgraph.internal.Seeds;
import org.productgraph.internal.moments.Blocks;
import org.productgraph.internal.moments.Moments;
import org.productgraph.run.Execution;
import org.productgraph.run.InvalidInputException;

/**
 * What {@link Statistics} know of one axis.
 *
 * @param moments the squared differences of its pairs, unless they were skipped
 * @param scales those of the readings that were compared
 * @param distance what prepared these readings, as it was asked for
 * @param blocks the moments of runs of fibres, if they were kept
 */
record AxisSums(
    @Nullable Moments moments, NodeScales scales, String distance, @Nullable Blocks blocks)
    implements Serializable {
  /** Two equal readings can be chance. */
  private static final int FEWEST_FOR_CONSTANT = 3;

  List<Integer> constantNodes() {
    int fewest = distance.equals(Distance.VALUES) ? FEWEST_FOR_CONSTANT : 1;
    return IntStream.range(0, scales.size())
        .filter(node -> scales.isConstant(node) && scales.readings(node) >= fewest)
        .boxed()
        .toList();
  }

  AxisSums plus(AxisSums other) {
    Moments both = moments == null || other.moments == null ? null : moments.plus(other.moments);
    return new AxisSums(both, scales.merge(other.scales), distance, null);
  }

  AxisSums named(String name) {
    return new AxisSums(moments, scales, name, blocks);
  }

  AxisSums half(long seed, boolean first, Execution execution) {
    if (moments == null) {
      return this;
    }
    if (blocks == null) {
      throw new InvalidInputException(
          "These statistics cannot be split for `withStability`, because they were merged or"
              + " gathered without their blocks. Learn from the signals.");
    }
    return new AxisSums(
        blocks.half(Seeds.random(seed, 0), first, execution), scales, distance, null);
  }
}
