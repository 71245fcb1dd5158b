package org.productgraph.solvers.internal.restore.data;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.productgraph.AxisSettings;
import org.productgraph.graph.SparseLaplacian;
import org.productgraph.internal.Vectors;
import org.productgraph.restore.Readings;

/**
 * Finds out what the dimensions of some readings stand for.
 *
 * @param series the one whose nodes are the sensors, or none
 * @param ordered those along which neighbours are alike, with time as the first
 * @param doubtful whether the order may be a mere grouping, so that hidden readings must decide
 * @param layout all of them, in an order that follows from the data: the samples, the series, the
 *     other axes, and last the first ordered axis, or the first that is a chain
 */
public record Roles(int series, List<Integer> ordered, boolean doubtful, List<Integer> layout) {
  /** Learning a longer axis, only to compare it with a chain, would take too long. */
  private static final int LONGEST_COMPARED = 1000;

  /** Enough values for a percentile, and a prime, so that they do not all come from one series. */
  private static final int SAMPLED = 10_007;

  /**
   * Takes the user's word where there is one. An axis with a fixed graph is ordered only if that
   * graph is a chain.
   *
   * @param known the axes that the user has called ordered
   */
  static Roles of(Readings raw, List<AxisSettings> axes, Set<String> known) {
    Readings readings = tamed(raw);
    List<Adjacency> adjacency = dimensions(readings).map(d -> Adjacency.of(readings, d)).toList();
    Predicate<Integer> named = d -> d > 0 && known.contains(axes.get(d - 1).axis().name());
    Predicate<Integer> given = named.or(d -> d > 0 && isChain(axes.get(d - 1)));
    Comparator<Integer> nearest = Comparator.comparingDouble(d -> adjacency.get(d).near());
    Comparator<Integer> longest = Comparator.comparing(d -> -readings.size(d));
    // Of two dimensions one holds the series, however alike its neighbours are. Of more, such as
    // stations, days and hours, time has the nearest neighbours.
    Comparator<Integer> likeliest =
        dimensions(readings).filter(d -> readings.size(d) > 1).count() > 2
            ? nearest
            : first(named)
                .thenComparing(first(given))
                .thenComparing(longest)
                .thenComparing(nearest);
    List<Integer> open =
        dimensions(readings)
            .filter(d -> readings.size(d) > 1)
            .filter(given.or(d -> d == 0 || axes.get(d - 1).fixed().isEmpty()))
            .sorted(likeliest)
            .toList();
    Predicate<Integer> sure = given.or(d -> adjacency.get(d).showsOrder());
    // Sensors fail for stretches of time, so the gaps can show an order that the values do not.
    Readings gaps = readings.withValues(cell -> Double.isNaN(readings.get(cell)) ? 1 : 0);
    int time =
        Stream.concat(
                open.stream().filter(sure.or(d -> Adjacency.of(gaps, d).showsOrder())),
                open.stream().filter(d -> adjacency.get(d).suggestsOrder()))
            .findFirst()
            .orElse(Readings.NONE);
    // Stations along a line show an order too, so the series are found before others are trusted.
    int series =
        series(
            readings.withRoles(
                Readings.NONE, open.stream().filter(given.or(d -> d == time)).toList()));
    List<Integer> ordered =
        open.stream()
            .filter(given.or(d -> d == time).or(d -> d != series && sure.test(d)))
            .toList();
    int last =
        ordered.stream()
            .filter(d -> d > 0)
            .min(first(d -> axes.get(d - 1).fixed().isPresent()))
            .orElse(Readings.NONE);
    Comparator<Integer> layout =
        first(d -> d == 0)
            .thenComparing(first(d -> d != last))
            .thenComparing(first(d -> d == series))
            .thenComparing(longest)
            .thenComparing(nearest);
    // A single series has no graph to compare its chain with.
    boolean clear =
        time <= 0
            || readings.fibres(time) == 1
            || ordered.stream().anyMatch(given)
            || (sure.test(time) && open.get(0) == time);
    return new Roles(
        series,
        ordered,
        !clear && readings.size(time) <= LONGEST_COMPARED,
        dimensions(readings).sorted(layout).toList());
  }

  /**
   * One glitch could outweigh all other differences. So values are held within three times the
   * range of their middle 98% on either side of it, which most data never leaves.
   */
  private static Readings tamed(Readings raw) {
    double[] some =
        Arrays.stream(Vectors.spread(raw.cells(), SAMPLED))
            .mapToDouble(raw::get)
            .filter(Double::isFinite)
            .toArray();
    if (some.length == 0) {
      return raw;
    }
    double low = Vectors.select(some, some.length / 100);
    double high = Vectors.select(some, some.length - 1 - some.length / 100);
    double room = high > low ? 3 * (high - low) : Double.POSITIVE_INFINITY;
    return raw.withValues(cell -> Math.max(low - room, Math.min(high + room, raw.get(cell))));
  }

  private static Stream<Integer> dimensions(Readings readings) {
    return IntStream.range(0, readings.dimensions().size()).boxed();
  }

  private static Comparator<Integer> first(Predicate<Integer> condition) {
    return Comparator.comparing(d -> !condition.test(d));
  }

  /**
   * Returns whether an axis has a fixed graph that links each node to the next, and no node more
   * strongly to any other.
   */
  private static boolean isChain(AxisSettings axis) {
    if (axis.fixed().isEmpty()) {
      return false;
    }
    SparseLaplacian graph = axis.fixed().get();
    double[] heaviestStep = new double[graph.size()];
    for (int node = 1; node < graph.size(); node++) {
      heaviestStep[node] = graph.weight(node - 1, node);
      if (heaviestStep[node] == 0) {
        return false;
      }
      heaviestStep[node - 1] = Math.max(heaviestStep[node - 1], heaviestStep[node]);
    }
    return graph.edges().stream()
        .allMatch(e -> e.weight() <= Math.max(heaviestStep[e.source()], heaviestStep[e.target()]));
  }

  /** Returns the dimension through whose nodes time runs on, as it does through days, or none. */
  public static int outer(Readings readings) {
    int time = readings.time();
    return dimensions(readings)
        .filter(d -> time != Readings.NONE && d != time && Adjacency.continues(readings, time, d))
        .findFirst()
        .orElse(Readings.NONE);
  }

  /**
   * Of the dimensions other than those of time, an axis goes before the samples, an unordered one
   * before an ordered one, and then the one whose nodes differ most in level.
   */
  public static int series(Readings readings) {
    int outer = outer(readings);
    return dimensions(readings)
        .filter(d -> d != readings.time() && d != outer)
        .filter(d -> readings.size(d) > 1 && readings.fibres(d) > 1)
        .min(
            first(d -> d > 0)
                .thenComparing(first(d -> !readings.ordered().contains(d)))
                .thenComparingDouble(d -> -spreadOfLevels(readings, d)))
        .orElse(Readings.NONE);
  }

  private static double spreadOfLevels(Readings readings, int dimension) {
    NodeTotals totals = NodeTotals.of(readings, dimension, readings::get);
    double mean = totals.overall();
    return IntStream.range(0, readings.size(dimension))
        .mapToDouble(node -> Math.abs(totals.sums()[node] - totals.counts()[node] * mean))
        .sum();
  }
}
