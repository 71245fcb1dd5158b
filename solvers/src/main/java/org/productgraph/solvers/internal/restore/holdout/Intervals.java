package org.productgraph.solvers.internal.restore.holdout;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.productgraph.internal.Text;
import org.productgraph.restore.Readings;
import org.productgraph.solvers.internal.restore.data.EmptyNodes;
import org.productgraph.solvers.internal.restore.data.WorkScale;

/**
 * Bounds for the fills. Each is the fill plus its {@linkplain ErrorSize expected error size} times
 * a quantile of the hidden readings' errors over theirs.
 *
 * <p>The sizes, the quantiles and the blend all come from the same errors, and those of one outage
 * are not independent. So the coverage is an empirical one, without the guarantee of conformal
 * prediction.
 */
public record Intervals(Readings readings, HiddenReadings hidden, double probability) {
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

  /** Returns the lower and the upper bounds of the gaps. */
  public List<double[]> around(int[] gaps, double[] fills, double[] hiddenFills) {
    double[][] traits = new double[hidden.count()][];
    double[] errors = new double[hidden.count()];
    for (int fold = 0, k = 0; fold < hidden.folds(); fold++) {
      GapTraits ofFold = new GapTraits(hidden.visible(fold));
      for (int cell : hidden.cells(fold)) {
        traits[k] = ofFold.of(cell, hiddenFills[k]);
        errors[k] = hidden.truth(k) - hiddenFills[k];
        k++;
      }
    }
    ErrorSize size = new ErrorSize(traits, errors);
    Ends ratios =
        ends(IntStream.range(0, errors.length).mapToDouble(k -> errors[k] / size.of(traits[k])));
    GapTraits ofGaps = new GapTraits(readings);
    EmptyNodes empty = new EmptyNodes(readings);
    double lowest = WorkScale.lowest(readings);
    Map<Integer, Ends> usual = new HashMap<>();
    double[] lower = new double[gaps.length];
    double[] upper = new double[gaps.length];
    for (int k = 0; k < gaps.length; k++) {
      double expected = size.of(ofGaps.of(gaps[k], fills[k]));
      Ends ends = new Ends(fills[k] + ratios.low() * expected, fills[k] + ratios.high() * expected);
      if (empty.contains(gaps[k])) {
        ends = usualRange(readings.node(gaps[k], readings.series()), usual);
      }
      lower[k] = Math.max(lowest, Math.min(fills[k], ends.low()));
      upper[k] = Math.max(fills[k], ends.high());
    }
    return List.of(lower, upper);
  }

  private record Ends(double low, double high) {}

  private Ends ends(DoubleStream values) {
    double[] sorted = values.sorted().toArray();
    int outside = Math.max(0, (int) ((sorted.length + 1) * (1 - probability) / 2) - 1);
    return new Ends(sorted[outside], sorted[sorted.length - 1 - outside]);
  }

  /** Returns the range of a series' readings, or of all readings if it has none. */
  private Ends usualRange(int series, Map<Integer, Ends> known) {
    if (!known.containsKey(series)) {
      double[] own = readingsOf(series);
      known.put(series, own.length > 0 ? ends(Arrays.stream(own)) : usualRange(-1, known));
    }
    return Objects.requireNonNull(known.get(series));
  }

  private double[] readingsOf(int series) {
    int dimension = series < 0 ? Readings.NONE : readings.series();
    return IntStream.range(0, readings.fibres(dimension))
        .mapToDouble(fibre -> readings.get(readings.cell(dimension, fibre, series)))
        .filter(Double::isFinite)
        .toArray();
  }
}
