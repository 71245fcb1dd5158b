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
import org.productgraph.solvers.internal.restore.data.Limits;
import org.productgraph.solvers.internal.restore.data.Source;
import org.productgraph.solvers.internal.restore.data.Unread;

/**
 * Bounds for the fills. Each is the fill plus its {@linkplain ExpectedErrors expected error size}
 * times a quantile of the hidden readings' errors over theirs.
 *
 * <p>The sizes, the quantiles and the blend all come from the same errors, and those of one outage
 * are not independent. So the coverage is an empirical one, without the guarantee of conformal
 * prediction.
 */
public record Intervals(Source source, HiddenReadings hidden, double probability) {
  /** Stands for the series of all readings. */
  private static final int ALL = -1;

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
  public List<double[]> around(int[] gaps, double[] fills, ExpectedErrors expected, Unread unread) {
    Readings readings = source.readings();
    Ends ratios = ends(Arrays.stream(expected.ratios));
    // An arc that went all the way round would end where it began.
    double reach =
        source.period().exists() ? 0.499 * source.period().length() : Double.POSITIVE_INFINITY;
    Map<Integer, Ends> usual = new HashMap<>();
    double[] lower = new double[gaps.length];
    double[] upper = new double[gaps.length];
    for (int k = 0; k < gaps.length; k++) {
      double size = expected.sizes[k];
      Ends ends = new Ends(fills[k] + ratios.low() * size, fills[k] + ratios.high() * size);
      if (unread.isGuessed(gaps[k])) {
        // An empty place need not be like the others in its row.
        int like = unread.isOfNode(gaps[k]) ? readings.node(gaps[k], readings.series()) : ALL;
        ends =
            source.period().exists()
                ? new Ends(fills[k] - reach, fills[k] + reach)
                : usualRange(like, usual);
      }
      lower[k] = Math.max(fills[k] - reach, Math.min(fills[k], ends.low()));
      upper[k] = Math.min(fills[k] + reach, Math.max(fills[k], ends.high()));
    }
    Limits limits = source.limits(readings);
    return List.of(limits.hold(gaps, lower), limits.hold(gaps, upper));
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
      known.put(series, own.length > 0 ? ends(Arrays.stream(own)) : usualRange(ALL, known));
    }
    return Objects.requireNonNull(known.get(series));
  }

  private double[] readingsOf(int series) {
    Readings readings = source.readings();
    int dimension = series == ALL ? Readings.NONE : readings.series();
    return IntStream.range(0, readings.fibres(dimension))
        .mapToDouble(fibre -> readings.get(readings.cell(dimension, fibre, series)))
        .filter(Double::isFinite)
        .toArray();
  }
}
