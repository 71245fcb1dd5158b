package org.productgraph.solvers.internal.restore.data;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.productgraph.internal.Text;
import org.productgraph.restore.Readings;

/** The series that never fall, such as the readings of a meter. */
final class Rising {
  /** A series that could as well fall rises this often in a row once in a million. */
  private static final int RISES = 20;

  private final Readings readings;
  private final Lines lines;
  private final int[] rising;

  /** Takes lines of time, and the user's word on all of them if there is one. */
  Rising(Readings readings, Lines lines, Optional<Boolean> given) {
    this.readings = readings;
    this.lines = lines;
    rising =
        IntStream.range(0, lines.count())
            .filter(line -> given.orElseGet(() -> onlyRises(line)))
            .toArray();
  }

  private boolean onlyRises(int line) {
    int rises = 0;
    double last = Double.NaN;
    for (int step = 0; step < lines.length(); step++) {
      double value = readings.get(lines.cell(line, step));
      if (value < last) {
        return false;
      }
      rises += value > last ? 1 : 0;
      last = Double.isNaN(value) ? last : value;
    }
    return rises >= RISES;
  }

  /** Returns a cell of each of these series. */
  IntStream cells() {
    return Arrays.stream(rising).map(line -> lines.cell(line, 0));
  }

  Optional<String> choice() {
    return rising.length > 0
        ? Optional.of(
            Text.format(
                "%,d of %,d series are taken never to fall, and no estimate makes them.",
                rising.length, lines.count()))
        : Optional.empty();
  }

  /**
   * Returns estimates that never fall. The running maximum from the start and the running minimum
   * from the end both rise, and so does their mean, which leaves rising estimates as they are.
   */
  double[] hold(int[] cells, double[] estimates) {
    double[] held = estimates.clone();
    for (int line : rising) {
      int[] places = new int[lines.length()];
      Arrays.setAll(places, step -> Arrays.binarySearch(cells, lines.cell(line, step)));
      Lines.Line read = lines.line(readings, line);
      int from = 0;
      double low = Double.NEGATIVE_INFINITY;
      for (int k = 0; k < read.size(); k++) {
        int step = read.steps()[k];
        double value = read.values()[k];
        if (k > 0 && value < read.values()[k - 1]) {
          // The meter was reset, at an unknown time since the reading before.
          straighten(held, places, from, read.steps()[k - 1] + 1, low, Double.POSITIVE_INFINITY);
          from = step;
          low = Double.NEGATIVE_INFINITY;
        }
        // A reading that is not estimated anew bounds the estimates on both its sides.
        if (places[step] < 0) {
          straighten(held, places, from, step, low, value);
          from = step + 1;
          low = value;
        }
      }
      straighten(held, places, from, places.length, low, Double.POSITIVE_INFINITY);
    }
    return held;
  }

  private static void straighten(
      double[] values, int[] places, int from, int to, double low, double high) {
    int[] stretch = Arrays.stream(places, from, to).filter(k -> k >= 0).toArray();
    double[] maxima = new double[stretch.length];
    double highest = Double.NEGATIVE_INFINITY;
    for (int k = 0; k < stretch.length; k++) {
      highest = Math.max(highest, values[stretch[k]]);
      maxima[k] = highest;
    }
    double lowest = Double.POSITIVE_INFINITY;
    for (int k = stretch.length - 1; k >= 0; k--) {
      lowest = Math.min(lowest, values[stretch[k]]);
      values[stretch[k]] = Math.max(low, Math.min(high, (lowest + maxima[k]) / 2));
    }
  }
}
