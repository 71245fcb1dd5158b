package org.productgraph.solvers.internal.restore.holdout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.productgraph.restore.Readings;
import org.productgraph.solvers.internal.restore.data.Lines;
import org.productgraph.solvers.internal.restore.data.NodeTotals;
import org.productgraph.solvers.internal.restore.data.Period;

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
  private final Lines lines;
  private final Readings values;

  /** By series. */
  private final double[] readings;

  private final double[] unrest;

  /** Takes the real gaps, and the readings that are still in view. */
  Outages(int[] real, Readings values) {
    Arrays.stream(real).forEach(gaps::set);
    this.values = values;
    readings = NodeTotals.bySeries(values, values::get).counts();
    unrest = GapTraits.unrest(values, Period.NONE);
    series = values.size(values.series());
    int along = longestRuns();
    line = values.size(along);
    lines = new Lines(values, d -> d != values.series(), along);
    shared = sharedPositions();
    addRuns(SHARED, shared, new BitSet());
    for (int s = 0; s < series; s++) {
      BitSet own = new BitSet();
      for (int position = 0; position < positions(); position++) {
        own.set(position, isGap(s, position));
      }
      addRuns(s, own, shared);
    }
  }

  int positions() {
    return lines.length();
  }

  int cell(int series, int position) {
    return lines.cell(series, position);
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
    return !Double.isNaN(values.get(cell(series, position)));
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
    return values.time() != Readings.NONE && (outage.from() == 0) != (outage.to() == positions());
  }

  /** Returns how far two series differ in the size of their changes. */
  double unlikeness(int series, int other) {
    return Math.abs(Math.log(unrest[series] / unrest[other]));
  }

  boolean isShared(int position) {
    return shared.get(position);
  }

  private int longestRuns() {
    return IntStream.range(0, values.dimensions().size())
        .filter(d -> d != values.series())
        .boxed()
        .min(
            Comparator.comparingDouble(
                    (Integer d) -> runs(d) / (d == values.time() ? CLEARLY_LONGER : 1))
                .thenComparing(d -> -values.size(d)))
        .orElseThrow();
  }

  private double runs(int dimension) {
    int stride = values.stride(dimension);
    return (double)
        gaps.stream()
            .filter(cell -> values.node(cell, dimension) == 0 || !gaps.get(cell - stride))
            .count();
  }

  private BitSet sharedPositions() {
    int[] counts = new int[positions()];
    double mean = 0;
    double variance = 0;
    int live = 0;
    for (int s = 0; s < series; s++) {
      int missing = 0;
      for (int position = 0; position < positions(); position++) {
        if (isGap(s, position)) {
          counts[position]++;
          missing++;
        }
      }
      double rate = (double) missing / positions();
      mean += rate;
      variance += rate * (1 - rate);
      live += readings[s] + missing > 0 ? 1 : 0;
    }
    BitSet found = new BitSet();
    double surprising = mean + SURPRISE * Math.sqrt(variance);
    for (int position = 0; position < positions(); position++) {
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
