package org.productgraph.io.internal.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.productgraph.Factor;
import org.productgraph.LearnedGraph;
import org.productgraph.internal.Shape;
import org.productgraph.internal.Text;
import org.productgraph.problem.Status;
import org.productgraph.signal.Axis;
import org.productgraph.signal.Signals;

/**
 * Observed and estimated values as lines along one dimension, one for each combination of the rest.
 *
 * @param observed the signals with their gaps
 * @param estimated the restored signals
 * @param along the axis that lines run along, or -1 for the samples
 */
public record SeriesView(Signals observed, Signals estimated, int along) {
  private static final int MOST_STEPS = 2000;
  private static final int MOST_VALUES = 40_000;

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

  Map<String, Object> data() {
    List<Axis> axes = observed.axes();
    Shape shape = Shape.of(axes, Axis::size);
    Axis steps = along < 0 ? Axis.of("sample", observed.samples()) : axes.get(along);
    int length = Math.min(MOST_STEPS, steps.size());
    int perSample = along < 0 ? shape.cells() : shape.fibres(along);
    long all = (long) perSample * (along < 0 ? 1 : observed.samples());
    int count = (int) Math.min(all, Math.min(1000, MOST_VALUES / length));
    int samples = along < 0 ? length : (count + perSample - 1) / perSample;
    double[][] before =
        IntStream.range(0, samples).mapToObj(observed::sample).toArray(double[][]::new);
    double[][] after =
        IntStream.range(0, samples).mapToObj(estimated::sample).toArray(double[][]::new);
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
      lines.add(
          Map.of(
              "name",
              Stream.concat(place, repeat).collect(Collectors.joining(", ")),
              "observed",
              line.apply(before),
              "estimated",
              line.apply(after)));
    }
    String note =
        count < all || length < steps.size()
            ? Text.format(
                "Only the first %,d of %,d series, and %,d of their %,d steps, are included.",
                count, all, length, steps.size())
            : "";
    return Map.of(
        "along",
        steps.name(),
        "steps",
        steps.labels().subList(0, length),
        "lines",
        lines,
        "note",
        note);
  }
}
