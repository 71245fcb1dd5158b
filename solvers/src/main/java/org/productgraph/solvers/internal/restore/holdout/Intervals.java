package org.productgraph.solvers.internal.restore.holdout;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.productgraph.internal.Require;
import org.productgraph.internal.Shape;
import org.productgraph.internal.Text;
import org.productgraph.internal.Vectors;
import org.productgraph.signal.Signals;
import org.productgraph.solvers.internal.restore.data.Dimensions;
import org.productgraph.solvers.internal.restore.data.EmptyNodes;
import org.productgraph.solvers.internal.restore.data.Readings;

/**
 * Bounds for the fills, by split conformal prediction (Lei and others 2018): each is the fill plus
 * its expected error size times a quantile of the hidden readings' errors over theirs.
 */
public final class Intervals {
  private final Readings readings;
  private final Dimensions dimensions;
  private final double probability;
  private final HiddenReadings hidden;

  public Intervals(
      Readings readings, Dimensions dimensions, HiddenReadings hidden, double probability) {
    Require.that(
        !hidden.isEmpty(),
        "An interval is measured on hidden readings, and there are too few readings to hide any."
            + " Leave out `withInterval`.");
    this.readings = readings;
    this.dimensions = dimensions;
    this.hidden = hidden;
    this.probability = probability;
  }

  /** Returns a warning if the hidden readings cannot place the interval's ends. */
  public Optional<String> warning() {
    return (hidden.count() + 1) * (1 - probability) / 2 >= 1
        ? Optional.empty()
        : Optional.of(
            Text.format(
                "Only %s could be hidden, too few for an interval of %s. It spans all their errors,"
                    + " and may be too narrow.",
                Text.count(hidden.count(), "reading"), Text.exact(probability)));
  }

  /** Returns the lower and the upper bounds, which are the readings where there are any. */
  public List<Signals> around(int[] gaps, double[] fills, double[] hiddenFills, EmptyNodes empty) {
    double[][] traits = new double[hidden.count()][];
    double[] errors = new double[hidden.count()];
    for (int fold = 0, k = 0; fold < hidden.folds(); fold++) {
      GapTraits ofFold = traits(Vectors.joined(hidden.masked(readings.raw(), fold)));
      for (int cell : hidden.cells(fold)) {
        traits[k] = ofFold.of(cell, hiddenFills[k]);
        errors[k] = hidden.truth(k) - hiddenFills[k];
        k++;
      }
    }
    ErrorSize size = new ErrorSize(traits, errors);
    Ends ratios =
        ends(IntStream.range(0, errors.length).mapToDouble(k -> errors[k] / size.of(traits[k])));
    double[] values = Vectors.joined(readings.raw());
    GapTraits ofGaps = traits(values);
    Map<Integer, Ends> usual = new HashMap<>();
    double[] lower = new double[gaps.length];
    double[] upper = new double[gaps.length];
    for (int k = 0; k < gaps.length; k++) {
      double expected = size.of(ofGaps.of(gaps[k], fills[k]));
      Ends ends = new Ends(fills[k] + ratios.low() * expected, fills[k] + ratios.high() * expected);
      if (empty.contains(gaps[k])) {
        ends = usualRange(values, dimensions.seriesOf(gaps[k]), usual);
      }
      lower[k] = Math.max(readings.lowest(), Math.min(fills[k], ends.low()));
      upper[k] = Math.max(fills[k], ends.high());
    }
    return List.of(readings.filled(gaps, lower), readings.filled(gaps, upper));
  }

  private GapTraits traits(double[] values) {
    return new GapTraits(values, dimensions, readings.lowest() == 0);
  }

  private record Ends(double low, double high) {}

  private Ends ends(DoubleStream values) {
    double[] sorted = values.sorted().toArray();
    int outside = Math.max(0, (int) ((sorted.length + 1) * (1 - probability) / 2) - 1);
    return new Ends(sorted[outside], sorted[sorted.length - 1 - outside]);
  }

  /** Returns the range of a series' readings, or of all readings if it has none. */
  private Ends usualRange(double[] values, int series, Map<Integer, Ends> known) {
    if (!known.containsKey(series)) {
      double[] own = readingsOf(values, series);
      known.put(series, own.length > 0 ? ends(Arrays.stream(own)) : usualRange(values, -1, known));
    }
    return Objects.requireNonNull(known.get(series));
  }

  private double[] readingsOf(double[] values, int series) {
    int dimension = dimensions.series();
    if (series < 0 || dimension < 0) {
      return Arrays.stream(values).filter(Double::isFinite).toArray();
    }
    Shape shape = dimensions.shape();
    return IntStream.range(0, shape.fibres(dimension))
        .mapToDouble(f -> values[shape.fibreStart(dimension, f) + series * shape.stride(dimension)])
        .filter(Double::isFinite)
        .toArray();
  }
}
