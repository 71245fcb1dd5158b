package org.productgraph.solvers.internal.restore.holdout;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.productgraph.internal.Shape;
import org.productgraph.solvers.internal.restore.data.Dimensions;
import org.productgraph.solvers.internal.restore.data.EmptyNodes;

/**
 * The real gaps as events: each a run in one series, or a run that many series share.
 *
 * <p>A series' cells are numbered by <em>position</em>, with the dimension of the longest runs
 * fastest, so that an outage can go on from one day into the next.
 */
final class Outages {
  /** Stands for the series of a shared outage. */
  static final int SHARED = -1;

  /** Gaps at one position are shared if there are this many deviations more than by chance. */
  private static final double SURPRISE = 3;

  /** Runs follow time unless those along another dimension are this many times as long. */
  private static final double CLEARLY_LONGER = 1.5;

  /** The gaps of a series, or of all, at the positions from {@code from} up to {@code to}. */
  record Outage(int series, int from, int to) {
    int length() {
      return to - from;
    }
  }

  /** The size of the fastest dimension of the positions. */
  final int line;

  final List<Outage> all = new ArrayList<>();

  private final BitSet gaps = new BitSet();
  private final BitSet shared;
  private final int series;
  private final int seriesStride;
  private final int[] offsets;
  private final double[] values;
  private final boolean ordered;

  /** By series. */
  private final double[] readings;

  private final double[] unrest;

  Outages(double[] values, Dimensions dimensions, EmptyNodes empty) {
    for (int cell = 0; cell < values.length; cell++) {
      gaps.set(cell, Double.isNaN(values[cell]) && !empty.contains(cell));
    }
    Shape shape = dimensions.shape();
    this.values = values;
    ordered = dimensions.time() >= 0;
    readings = dimensions.bySeries(cell -> values[cell]).counts();
    unrest = GapTraits.unrest(values, dimensions);
    series = dimensions.seriesCount();
    seriesStride = dimensions.series() < 0 ? 0 : shape.stride(dimensions.series());
    int along = longestRuns(dimensions);
    line = shape.size(along);
    offsets =
        IntStream.range(0, shape.fibres(along))
            .map(fibre -> shape.fibreStart(along, fibre))
            .filter(start -> dimensions.seriesOf(start) == 0)
            .flatMap(start -> IntStream.range(0, line).map(k -> start + k * shape.stride(along)))
            .toArray();
    shared = sharedPositions();
    addRuns(SHARED, shared, new BitSet());
    for (int s = 0; s < series; s++) {
      BitSet own = new BitSet();
      for (int position = 0; position < offsets.length; position++) {
        own.set(position, isGap(s, position));
      }
      addRuns(s, own, shared);
    }
  }

  int positions() {
    return offsets.length;
  }

  int cell(int series, int position) {
    return series * seriesStride + offsets[position];
  }

  boolean isGap(int series, int position) {
    return gaps.get(cell(series, position));
  }

  int series() {
    return series;
  }

  int readings(int series) {
    return (int) readings[series];
  }

  boolean isReading(int series, int position) {
    return !Double.isNaN(values[cell(series, position)]);
  }

  int gaps(int series, int from, int to) {
    return (int) IntStream.range(from, to).filter(position -> isGap(series, position)).count();
  }

  int gaps(Outage outage) {
    return outage.series() == SHARED
        ? IntStream.range(0, series).map(s -> gaps(s, outage.from(), outage.to())).sum()
        : outage.length();
  }

  /** Returns whether an outage lies at the start or the end of time, but not at both. */
  boolean isOneSided(Outage outage) {
    return ordered && (outage.from() == 0) != (outage.to() == positions());
  }

  /** Returns how far two series differ in the size of their changes. */
  double unlikeness(int series, int other) {
    return Math.abs(Math.log(unrest[series] / unrest[other]));
  }

  boolean isShared(int position) {
    return shared.get(position);
  }

  private int longestRuns(Dimensions dimensions) {
    Shape shape = dimensions.shape();
    return IntStream.range(0, shape.axes())
        .filter(d -> d != dimensions.series())
        .boxed()
        .min(
            Comparator.comparingDouble(
                    (Integer d) -> runs(shape, d) / (d == dimensions.time() ? CLEARLY_LONGER : 1))
                .thenComparing(d -> -shape.size(d)))
        .orElseThrow();
  }

  private double runs(Shape shape, int dimension) {
    int stride = shape.stride(dimension);
    return (double)
        gaps.stream()
            .filter(cell -> shape.coordinate(cell, dimension) == 0 || !gaps.get(cell - stride))
            .count();
  }

  private BitSet sharedPositions() {
    int[] counts = new int[offsets.length];
    double mean = 0;
    double variance = 0;
    int live = 0;
    for (int s = 0; s < series; s++) {
      int missing = 0;
      for (int position = 0; position < offsets.length; position++) {
        if (isGap(s, position)) {
          counts[position]++;
          missing++;
        }
      }
      double rate = (double) missing / offsets.length;
      mean += rate;
      variance += rate * (1 - rate);
      live += readings[s] + missing > 0 ? 1 : 0;
    }
    BitSet found = new BitSet();
    double surprising = mean + SURPRISE * Math.sqrt(variance);
    for (int position = 0; position < offsets.length; position++) {
      int count = counts[position];
      // Among a few series no count can be surprising, not even that of all.
      found.set(position, count > 1 && (count == live || count > surprising));
    }
    return found;
  }

  /** Adds each run of some positions, less any ends that are taken. */
  private void addRuns(int series, BitSet positions, BitSet taken) {
    for (int start = positions.nextSetBit(0); start >= 0; ) {
      int end = positions.nextClearBit(start);
      int from = taken.nextClearBit(start);
      if (from < end) {
        all.add(new Outage(series, from, taken.previousClearBit(end - 1) + 1));
      }
      start = positions.nextSetBit(end);
    }
  }
}
