package org.productgraph.solvers.internal.restore.data;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.productgraph.AxisSettings;
import org.productgraph.Feature;
import org.productgraph.internal.Shape;

/**
 * Which dimensions of some readings are ordered, and which one holds the series.
 *
 * @param dimensions their roles, with the samples as the first
 * @param doubtful whether the order may be a mere grouping, so that hidden readings must decide
 * @param chain the axis that the smoother may take as a chain, or -1
 * @param rivals other ways to take the dimensions, which hidden readings must weigh against this
 */
public record Ordering(
    Dimensions dimensions, boolean doubtful, int chain, List<Dimensions> rivals) {
  /** Learning a longer axis, only to compare it with a chain, would take too long. */
  private static final int LONGEST_COMPARED = 1000;

  /** Takes the axes that are known to be ordered, and the readings end to end. */
  public static Ordering of(Readings readings, Set<String> known, double[] values) {
    Shape shape = readings.shapeWithSamples();
    List<Adjacency> adjacency =
        IntStream.range(0, shape.axes()).mapToObj(d -> Adjacency.of(values, shape, d)).toList();
    Predicate<Integer> given =
        d -> d > 0 && (readings.isChain(d - 1) || known.contains(readings.axes.get(d - 1).name()));
    List<Integer> candidates = likeliestTimeFirst(shape, adjacency, given);
    List<Integer> ordered =
        candidates.stream().filter(given.or(d -> adjacency.get(d).showsOrder())).toList();
    boolean doubtful = false;
    if (ordered.isEmpty()) {
      ordered = candidates.stream().filter(d -> adjacency.get(d).suggestsOrder()).limit(1).toList();
      doubtful = ordered.stream().anyMatch(d -> d > 0 && shape.size(d) <= LONGEST_COMPARED);
    }
    int time = ordered.isEmpty() ? -1 : ordered.get(0);
    int outer = time < 0 || doubtful ? -1 : outer(values, shape, time);
    // Stations along a line show an order too, so beside time only a given one is taken on trust.
    List<Integer> sure = ordered.stream().filter(given.or(d -> d == time)).toList();
    int series = series(values, shape, sure, time, outer);
    Dimensions dimensions = new Dimensions(shape, Set.copyOf(sure), time, series);
    List<Dimensions> rivals = new ArrayList<>();
    if (doubtful) {
      rivals.add(dimensions.unordered());
    }
    Set<Integer> shown = new TreeSet<>(ordered);
    shown.removeIf(d -> d == series && !sure.contains(d));
    if (shown.size() > sure.size()) {
      rivals.add(new Dimensions(shape, shown, time, series));
    }
    if (outer >= 0) {
      rivals.add(dimensions.joinedWith(outer));
    }
    return new Ordering(dimensions, doubtful, chain(readings, sure), rivals);
  }

  /** Returns every way to take the dimensions, the likeliest first. */
  public List<Dimensions> candidates() {
    return Stream.concat(Stream.of(dimensions), rivals.stream()).toList();
  }

  /**
   * Of two dimensions one holds the series, however alike its neighbours are, so time is the given
   * one or else the longer. Of more, such as stations, days and hours, it has the nearest
   * neighbours.
   */
  private static List<Integer> likeliestTimeFirst(
      Shape shape, List<Adjacency> adjacency, Predicate<Integer> given) {
    List<Integer> dimensions =
        IntStream.range(0, shape.axes()).filter(d -> shape.size(d) > 1).boxed().toList();
    Comparator<Integer> order =
        dimensions.size() > 2
            ? Comparator.comparingDouble(d -> adjacency.get(d).near())
            : Comparator.<Integer, Boolean>comparing(d -> !given.test(d))
                .thenComparing(d -> -shape.size(d));
    return dimensions.stream().sorted(order).toList();
  }

  private static int outer(double[] values, Shape shape, int time) {
    return IntStream.range(0, shape.axes())
        .filter(d -> d != time && Adjacency.continues(values, shape, time, d))
        .findFirst()
        .orElse(-1);
  }

  private static int chain(Readings readings, List<Integer> ordered) {
    if (readings.asked.fixesSmoother()
        || !readings.settings.method().provider().features().contains(Feature.FIXED)
        || IntStream.range(0, readings.axes.size()).anyMatch(readings::isChain)) {
      return -1;
    }
    return ordered.stream()
        .filter(d -> d > 0)
        .mapToInt(d -> d - 1)
        .limit(1)
        .filter(axis -> !hasOwnSettings(readings.settings.axes(), axis))
        .findFirst()
        .orElse(-1);
  }

  /** A setting for one axis in particular says that its graph is wanted. */
  private static boolean hasOwnSettings(List<AxisSettings> axes, int axis) {
    AxisSettings own = axes.get(axis);
    if (own.fixed().isPresent()
        || own.forbidden().isPresent()
        || own.components().isPresent()
        || own.suggestsComponents()) {
      return true;
    }
    List<String> shared = settingsForAnyAxis(own);
    return !shared.isEmpty()
        && (axes.size() == 1
            || axes.stream().anyMatch(o -> !settingsForAnyAxis(o).containsAll(shared)));
  }

  private static List<String> settingsForAnyAxis(AxisSettings axis) {
    List<String> settings = new ArrayList<>();
    axis.degree().ifPresent(degree -> settings.add("degree " + degree));
    axis.beta().ifPresent(beta -> settings.add("beta " + beta));
    axis.distance().ifPresent(distance -> settings.add("distance " + distance));
    axis.regularizers().forEach(regularizer -> settings.add("regularizer " + regularizer));
    return settings;
  }

  /**
   * Of the dimensions other than those of time, an axis goes before the samples, an unordered one
   * before an ordered one, and then the one whose nodes differ most in level.
   */
  private static int series(
      double[] values, Shape shape, List<Integer> ordered, int time, int outer) {
    return IntStream.range(0, shape.axes())
        .filter(d -> d != time && d != outer && shape.size(d) > 1 && shape.fibres(d) > 1)
        .boxed()
        .max(
            Comparator.<Integer, Boolean>comparing(d -> d > 0)
                .thenComparing(d -> !ordered.contains(d))
                .thenComparingDouble(d -> spreadOfLevels(values, shape, d)))
        .orElse(-1);
  }

  private static double spreadOfLevels(double[] values, Shape shape, int dimension) {
    NodeTotals totals = NodeTotals.of(shape, dimension, cell -> values[cell]);
    double mean = totals.overall();
    return IntStream.range(0, shape.size(dimension))
        .mapToDouble(node -> Math.abs(totals.sums()[node] - totals.counts()[node] * mean))
        .sum();
  }
}
