package org.productgraph.solvers.internal.impute;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.productgraph.internal.Seeds;
import org.productgraph.solvers.internal.kriging.Dimensions;
import org.productgraph.solvers.internal.restore.HiddenReadings;
import org.productgraph.solvers.internal.restore.Readings;

/**
 * Hides readings under copies of the real outages, each moved whole to a random place in its own
 * series. A lost day says more of another lost day than any number of single readings do.
 */
final class OutageCopies {
  /** The most cells that the folds have together, unless there is only one. */
  private static final int CELLS_IN_FOLDS = 500_000;

  private static final int MOST_FOLDS = 10;

  /** No fold is added once the hidden readings are worth this many independent ones. */
  private static final int ENOUGH_INDEPENDENT = 4000;

  /**
   * From this many folds on, each hides a twentieth of the readings and not a tenth. Every reading
   * that is hidden makes the others harder to fill than the real gaps are.
   */
  private static final int FOLDS_TO_HIDE_LESS = 8;

  /** More hidden readings would add to the work, and hardly to the accuracy of their mean error. */
  private static final int MOST_HIDDEN = 50_000;

  /** With 90% gaps, one place in a hundred lies between two readings. */
  private static final int PLACES_TRIED = 300;

  private final double[] values;
  private final Outages outages;
  private final Random random;

  /** By series. */
  private final int[] readings;

  /** The sum of the readings that each copy has hidden, and that of their squares. */
  private double copied;

  private double copiedSquares;

  private OutageCopies(double[] values, Dimensions dimensions, EmptyNodes empty, long seed) {
    this.values = values;
    outages = new Outages(values, dimensions, empty);
    random = Seeds.random(seed, 0);
    readings =
        Arrays.stream(dimensions.bySeries(cell -> values[cell]).counts())
            .mapToInt(count -> (int) count)
            .toArray();
  }

  /** Hides single readings instead where there are no outages, or no room for their copies. */
  static HiddenReadings hide(
      Readings readings, double[] values, Dimensions dimensions, EmptyNodes empty) {
    OutageCopies copies = new OutageCopies(values, dimensions, empty, readings.settings.seed());
    if (Arrays.stream(copies.readings).sum() < HiddenReadings.FEWEST_READINGS) {
      return new HiddenReadings(readings, List.of());
    }
    int folds = Math.max(1, Math.min(MOST_FOLDS, CELLS_IN_FOLDS / values.length));
    double planned = copies.planned((folds < FOLDS_TO_HIDE_LESS ? 1 : 0.5) / HiddenReadings.PARTS);
    List<int[]> cells = new ArrayList<>();
    while (cells.size() < folds && copies.independent() < ENOUGH_INDEPENDENT) {
      cells.add(copies.fold(planned));
    }
    HiddenReadings hidden = new HiddenReadings(readings, cells);
    return hidden.isEmpty() ? HiddenReadings.singly(readings) : hidden;
  }

  /**
   * Returns how many readings a fold hides: a share of all if every series has gaps. If only some
   * have, it is that share of theirs, or what one copy of every outage covers if that is more.
   */
  private double planned(double share) {
    double gaps = 0;
    double covered = 0;
    double crowding = 0;
    for (int series = 0; series < readings.length; series++) {
      int own = series;
      double missing =
          (double)
              IntStream.range(0, outages.positions()).filter(p -> outages.isGap(own, p)).count();
      double rate = missing / Math.max(1, missing + readings[series]);
      gaps += missing;
      covered += rate * readings[series];
      crowding += rate * missing;
    }
    if (gaps == 0) {
      return 0;
    }
    double copies = Math.max(1, share * gaps / crowding);
    return Math.min(Math.min(share * Arrays.stream(readings).sum(), MOST_HIDDEN), copies * covered);
  }

  /** The errors under one copy are much alike, so each copy counts as one, weighted by its size. */
  private double independent() {
    return copiedSquares > 0 ? copied * copied / copiedSquares : 0;
  }

  private int[] fold(double planned) {
    BitSet hidden = new BitSet();
    // Half of each series stays in view, however long its outages are.
    int[] room = Arrays.stream(readings).map(count -> count / 2).toArray();
    List<Outages.Outage> order = new ArrayList<>(outages.all);
    long tries = 0;
    int count = 0;
    while (count < planned && tries < values.length) {
      Collections.shuffle(order, random);
      for (int k = 0; k < order.size() && count < planned; k++) {
        Outages.Outage outage = order.get(k);
        int size = copy(outage, place(outage, hidden), hidden, room);
        count += size;
        copied += size;
        copiedSquares += (double) size * size;
        tries += 1 + (outage.to() - outage.from()) / HiddenReadings.PARTS;
      }
    }
    return hidden.stream().toArray();
  }

  /**
   * Seeks a place with a reading on either side. A copy that joined up with other gaps would be
   * longer than the real ones, and overstate their error.
   */
  private int place(Outages.Outage outage, BitSet hidden) {
    int shift = 0;
    for (int k = 0; k < PLACES_TRIED; k++) {
      shift = shift(outage);
      if (shift != 0
          && isInView(outage.series(), outage.from() + shift - 1, hidden)
          && isInView(outage.series(), outage.to() + shift, hidden)) {
        break;
      }
    }
    return shift;
  }

  private boolean isInView(int series, int position, BitSet hidden) {
    if (position < 0 || position == outages.positions()) {
      return true;
    }
    if (series == Outages.SHARED) {
      return !outages.isShared(position);
    }
    int cell = outages.cell(series, position);
    return !Double.isNaN(values[cell]) && !hidden.get(cell);
  }

  /** An outage within a line may start anywhere in any line; a longer one moves by whole lines. */
  private int shift(Outages.Outage outage) {
    int line = outages.line;
    int first = outage.from() / line;
    int spanned = (outage.to() - 1) / line - first + 1;
    int shift = (random.nextInt(outages.positions() / line - spanned + 1) - first) * line;
    if (spanned == 1) {
      shift += random.nextInt(line - (outage.to() - outage.from()) + 1) - outage.from() % line;
    }
    return shift;
  }

  private int copy(Outages.Outage outage, int shift, BitSet hidden, int[] room) {
    boolean shared = outage.series() == Outages.SHARED;
    int end = shared ? room.length : outage.series() + 1;
    int count = 0;
    for (int series = shared ? 0 : outage.series(); series < end; series++) {
      for (int position = outage.from(); position < outage.to() && room[series] > 0; position++) {
        int cell = outages.cell(series, position + shift);
        if (outages.isGap(series, position) && !Double.isNaN(values[cell]) && !hidden.get(cell)) {
          hidden.set(cell);
          room[series]--;
          count++;
        }
      }
    }
    return count;
  }
}
