package org.productgraph.io.internal.report;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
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
import org.productgraph.io.options.Completion;
import org.productgraph.problem.Status;
import org.productgraph.signal.Axis;
import org.productgraph.signal.Signals;

/**
 * Observed and estimated values as lines along one dimension, one for each combination of the rest.
 *
 * @param observed the signals with their gaps
 * @param estimated the restored signals, with any bounds and marks
 * @param along the axis that lines run along, or -1 for the samples
 * @param probability that of the bounds, which are drawn as a band behind the estimate
 */
public record SeriesView(
    Signals observed, Completion estimated, int along, OptionalDouble probability) {
  private static final int MOST_STEPS = 2000;

  /** With its estimate and bounds a value takes about 25 bytes of the page, so this is 2.5 MB. */
  private static final int MOST_VALUES = 100_000;

  public SeriesView {
    double given = probability.orElse(0.5);
    Require.that(
        given > 0 && given < 1,
        "The probability of an interval must lie between 0 and 1, unlike %s.",
        given);
  }

  /** The percentage keeps all its digits, so that 0.9999 does not read as 100%. */
  private String caption() {
    return probability.isEmpty()
        ? ""
        : BigDecimal.valueOf(probability.getAsDouble()).movePointRight(2).toPlainString()
            + "% interval";
  }

  /** Runs along a fixed axis if there is one, or else along whatever is longest. */
  public static SeriesView of(
      Signals observed, Completion estimated, LearnedGraph graph, OptionalDouble probability) {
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
        fixed.test(axis) || factors.get(axis).axis().size() > observed.samples() ? axis : -1,
        probability);
  }

  /** Returns the first samples of all that is drawn, by the names that the page knows. */
  private Map<String, double[][]> firstSamples(int count) {
    Function<Signals, double[][]> first =
        signals -> IntStream.range(0, count).mapToObj(signals::sample).toArray(double[][]::new);
    Map<String, double[][]> drawn = new LinkedHashMap<>();
    drawn.put("observed", first.apply(observed));
    drawn.put("estimated", first.apply(estimated.values()));
    if (!estimated.bounds().isEmpty()) {
      drawn.put("lower", first.apply(estimated.bounds().get(0)));
      drawn.put("upper", first.apply(estimated.bounds().get(1)));
    }
    estimated.suspects().ifPresent(marks -> drawn.put("suspect", first.apply(marks)));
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
            caption(),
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
