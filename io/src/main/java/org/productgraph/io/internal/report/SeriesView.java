package org.productgraph.io.internal.report;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.productgraph.Factor;
import org.productgraph.LearnedGraph;
import org.productgraph.internal.Require;
import org.productgraph.internal.Shape;
import org.productgraph.internal.Text;
import org.productgraph.io.internal.Bounds;
import org.productgraph.problem.Status;
import org.productgraph.signal.Axis;
import org.productgraph.signal.Signals;

/**
 * Observed and estimated values as lines along one dimension, one for each combination of the rest.
 *
 * @param observed the signals with their gaps
 * @param estimated the restored signals
 * @param along the axis that lines run along, or -1 for the samples
 * @param band the interval that is drawn behind the estimate, if there is one
 */
public record SeriesView(Signals observed, Signals estimated, int along, Optional<Band> band) {
  private static final int MOST_STEPS = 2000;

  /** With its estimate and bounds a value takes about 25 bytes of the page, so this is 2.5 MB. */
  private static final int MOST_VALUES = 100_000;

  /** An interval for every cell, and the probability that it holds the true value. */
  public record Band(Bounds bounds, double probability) {
    public Band {
      Require.that(
          probability > 0 && probability < 1,
          "The probability of an interval must lie between 0 and 1, unlike %s.",
          probability);
    }

    /** The percentage keeps all its digits, so that 0.9999 does not read as 100%. */
    String caption() {
      return BigDecimal.valueOf(probability).movePointRight(2).toPlainString() + "% interval";
    }
  }

  /** Makes a view without an interval. */
  public SeriesView(Signals observed, Signals estimated, int along) {
    this(observed, estimated, along, Optional.empty());
  }

  /** Runs along a fixed axis if there is one, or else along whatever is longest. */
  public static SeriesView of(Signals observed, Signals estimated, LearnedGraph graph) {
    List<Factor> factors = graph.factors();
    Predicate<Integer> fixed = m -> factors.get(m).convergence().status() == Status.FIXED;
    int axis =
        IntStream.range(0, factors.size())
            .boxed()
            .max(Comparator.comparing(fixed::test).thenComparing(m -> factors.get(m).axis().size()))
            .orElseThrow();
    return new SeriesView(
        observed,
        estimated,
        fixed.test(axis) || factors.get(axis).axis().size() > observed.samples() ? axis : -1);
  }

  /**
   * Returns the same view with an interval, which the report draws as a band behind the estimate.
   *
   * @param lower the lower bounds, which equal the reading where there is one
   * @param upper the upper bounds, likewise
   * @param probability that of the interval, above 0 and below 1, such as 0.9
   * @since 0.2.0
   */
  public static SeriesView of(
      Signals observed,
      Signals estimated,
      LearnedGraph graph,
      Signals lower,
      Signals upper,
      double probability) {
    Band band = new Band(Bounds.around(observed, lower, upper), probability);
    return new SeriesView(
        observed, estimated, of(observed, estimated, graph).along(), Optional.of(band));
  }

  /** Returns the first samples of all that is drawn, by the names that the page knows. */
  private Map<String, double[][]> firstSamples(int count) {
    Function<Signals, double[][]> first =
        signals -> IntStream.range(0, count).mapToObj(signals::sample).toArray(double[][]::new);
    Map<String, double[][]> drawn = new LinkedHashMap<>();
    drawn.put("observed", first.apply(observed));
    drawn.put("estimated", first.apply(estimated));
    if (band.isPresent()) {
      drawn.put("lower", first.apply(band.get().bounds().lower()));
      drawn.put("upper", first.apply(band.get().bounds().upper()));
    }
    return drawn;
  }

  Map<String, Object> data() {
    List<Axis> axes = observed.axes();
    Shape shape = Shape.of(axes, Axis::size);
    Axis steps = along < 0 ? Axis.of("sample", observed.samples()) : axes.get(along);
    int length = Math.min(MOST_STEPS, steps.size());
    int perSample = along < 0 ? shape.cells() : shape.fibres(along);
    long all = (long) perSample * (along < 0 ? 1 : observed.samples());
    int count = (int) Math.min(all, Math.min(1000, MOST_VALUES / length));
    int samples = along < 0 ? length : (count + perSample - 1) / perSample;
    Map<String, double[][]> drawn = firstSamples(samples);
    List<Map<String, Object>> lines = new ArrayList<>();
    for (int k = 0; k < count; k++) {
      int sample = k / perSample;
      int start = along < 0 ? k : shape.fibreStart(along, k % perSample);
      Function<double[][], double[]> line =
          values ->
              IntStream.range(0, length)
                  .mapToDouble(
                      step ->
                          along < 0
                              ? values[step][start]
                              : values[sample][start + step * shape.stride(along)])
                  .toArray();
      Stream<String> place =
          IntStream.range(0, axes.size())
              .filter(m -> m != along)
              .mapToObj(
                  m -> axes.get(m).name() + " " + axes.get(m).label(shape.coordinate(start, m)));
      Stream<String> repeat =
          along >= 0 && (observed.samples() > 1 || axes.size() == 1)
              ? Stream.of("sample " + sample)
              : Stream.empty();
      Map<String, Object> fields = new LinkedHashMap<>();
      fields.put("name", Stream.concat(place, repeat).collect(Collectors.joining(", ")));
      drawn.forEach((name, values) -> fields.put(name, line.apply(values)));
      lines.add(fields);
    }

    return new TreeMap<>(
        Map.of(
            "along",
            steps.name(),
            "steps",
            steps.labels().subList(0, length),
            "lines",
            lines,
            "interval",
            band.map(Band::caption).orElse(""),
            "note",
            omissions(count, all, length, steps.size())));
  }

  private static String omissions(int series, long allSeries, int steps, int allSteps) {
    List<String> parts = new ArrayList<>();
    if (series < allSeries) {
      parts.add(Text.format("the first %,d of %,d series", series, allSeries));
    }
    if (steps < allSteps) {
      parts.add(Text.format("the first %,d of %,d steps", steps, allSteps));
    }
    return parts.isEmpty() ? "" : "The page has only " + String.join(", and ", parts) + ".";
  }
}
