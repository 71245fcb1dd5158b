package org.productgraph.signal;

import java.io.Serializable;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.productgraph.internal.Require;
import org.productgraph.internal.Seeds;
import org.productgraph.internal.moments.Blocks;
import org.productgraph.internal.moments.GivenMoments;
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
 * @param dependence the number of fibres that are worth one independent fibre
 * @param mirror the sums of the nodes together with their negatives, if they were gathered
 * @param unseen the fibres that the moments never saw, because they have no reading
 */
record AxisSums(
    @Nullable Moments moments,
    NodeScales scales,
    String distance,
    @Nullable Blocks blocks,
    double dependence,
    @Nullable AxisSums mirror,
    long unseen)
    implements Serializable {
  /** Two equal readings can be chance. */
  private static final int FEWEST_FOR_CONSTANT = 3;

  AxisSums(@Nullable Moments moments, NodeScales scales, String distance, @Nullable Blocks blocks) {
    this(moments, scales, distance, blocks, 1, null, 0);
  }

  /** Returns 2 - 2 r for a pair at some distance, or infinity if it has no correlation r. */
  double standardized(int first, int second, double between) {
    if (Double.isInfinite(between)
        || scales.deviation(first) == 0
        || scales.deviation(second) == 0) {
      return Double.POSITIVE_INFINITY;
    }
    double r = scales.correlation(first, second, between);
    if (mirror != null && mirror.moments != null) {
      int image = second + scales.size();
      double opposed = mirror.scales.correlation(first, image, mirror.moments.get(first, image));
      r = opposed > r ? -Math.max(0, opposed) : Math.max(0, r);
    }
    return 2 - 2 * r;
  }

  List<Integer> constantNodes() {
    int fewest = distance.equals(Distance.VALUES) && !isGiven() ? FEWEST_FOR_CONSTANT : 1;
    return IntStream.range(0, scales.size())
        .filter(node -> scales.isConstant(node) && scales.readings(node) >= fewest)
        .boxed()
        .toList();
  }

  private boolean isGiven() {
    return moments instanceof GivenMoments;
  }

  AxisSums plus(AxisSums other) {
    Require.that(!isGiven() && !other.isGiven(), "The statistics of a given matrix do not merge.");
    if (moments == null || other.moments == null) {
      return new AxisSums(null, scales.merge(other.scales), distance, null);
    }
    Moments both = moments.plus(other.moments);
    double mean =
        (dependence * moments.fibres() + other.dependence * other.moments.fibres()) / both.fibres();
    return new AxisSums(
        both, scales.merge(other.scales), distance, null, mean, null, unseen + other.unseen);
  }

  AxisSums named(String name) {
    return new AxisSums(moments, scales, name, blocks, dependence, mirror, unseen);
  }

  /**
   * Returns these sums as a part of data with so many fibres. They forget the dependence, which was
   * measured along an order that means nothing.
   */
  AxisSums partOf(long fibres) {
    long empty = moments == null ? 0 : Math.max(0, fibres - moments.fibres());
    return new AxisSums(moments, scales, distance, blocks, 1, mirror, empty);
  }

  AxisSums mirroredBy(AxisSums doubled) {
    return new AxisSums(moments, scales, distance, blocks, dependence, doubled, unseen);
  }

  AxisSums half(long seed, boolean first, Execution execution) {
    if (moments == null) {
      return this;
    }
    Require.that(!isGiven(), "`withStability` needs the readings, which a given matrix lacks.");
    if (blocks == null) {
      throw new InvalidInputException(
          "These statistics cannot be split for `withStability`, because they were merged or"
              + " gathered without their blocks. Learn from the signals.");
    }
    return new AxisSums(
        blocks.half(Seeds.random(seed, 0), first, execution),
        scales,
        distance,
        null,
        dependence,
        mirror == null ? null : mirror.half(seed, first, execution),
        unseen / 2);
  }
}
