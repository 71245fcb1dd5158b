package org.productgraph.signal;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.productgraph.graph.PairValues;
import org.productgraph.internal.Require;
import org.productgraph.internal.Text;
import org.productgraph.internal.moments.Moments;
import org.productgraph.internal.pairs.MappedValues;
import org.productgraph.plugin.Choice;
import org.productgraph.run.Execution;
import org.productgraph.run.InvalidInputException;

/**
 * A summary of some signals from which graphs can be learned without reading the data again. For
 * each axis it holds the <em>distance</em> between every two nodes, which is their mean squared
 * difference.
 *
 * <p>The mean is over the <em>fibres</em> of the axis: the lines of cells along it, such as all
 * stations at one hour of one day. With gaps it is over the fibres in which both nodes have a
 * reading. Statistics {@linkplain #merge merge}, so samples can arrive in batches:
 *
 * <pre>{@code
 * Statistics statistics = Statistics.of(january).merge(Statistics.of(february));
 * LearnedGraph graph = ProductGraphLearner.defaults().learn(statistics);
 * }</pre>
 *
 * <p>Statistics are immutable, and the same at any number of threads. A method that takes an axis
 * as a number wants its position in {@link #axes}. The serialized form is for passing between
 * processes that run the same version, not for storage.
 *
 * <h2>Cost</h2>
 *
 * <p>For V values in all, an axis of n nodes takes O(V n) time and about 4 n<sup>2</sup> bytes, or
 * twice that memory with gaps. The samples are read in batches and not kept. The exception is an
 * axis whose distances would take over 1 GB, or nearly half the heap. If the values are smaller, at
 * 16 bytes each, they are kept instead, and distances are computed when they are read.
 *
 * @since 0.1.0
 */
public final class Statistics implements Serializable {
  private static final long serialVersionUID = 1;

  private final List<Axis> axes;
  private final List<AxisSums> sums;
  private final Tally tally;

  Statistics(List<Axis> axes, List<AxisSums> sums, Tally tally) {
    this.axes = List.copyOf(axes);
    this.sums = List.copyOf(sums);
    this.tally = tally;
  }

  /**
   * Gathers the statistics of some signals on all processors.
   *
   * @throws InvalidInputException as {@link #of(Signals, Execution)} does
   * @throws CancellationException if the thread is interrupted
   */
  public static Statistics of(Signals signals) {
    return of(signals, Execution.defaults());
  }

  /**
   * Gathers the statistics of some signals.
   *
   * <p>Each distance has a relative error of at most 1e-8. Sums of products cannot give that for
   * nodes that are very close, but not identical, beside their distance from the other nodes. Such
   * pairs are compared directly, which reads large signals a second time.
   *
   * @throws InvalidInputException if there is no sample, every value is a gap, a value is infinite
   *     or beyond 1e140 in size, or the sums cannot fit in memory
   * @throws CancellationException if the thread is interrupted
   */
  public static Statistics of(Signals signals, Execution execution) {
    return of(signals, Map.of(), false, execution);
  }

  /**
   * Gathers statistics with a {@link Distance} for some axes, each of which takes a further pass.
   *
   * @param distances by the name of their axis; the other axes are compared on their values
   * @param splittable whether to keep the sums of up to 20 blocks of the data, for {@link #half
   *     half}
   * @throws InvalidInputException as {@link #of(Signals, Execution)} does; or if an axis is
   *     unknown, a distance fails, or the statistics are to be splittable and an axis has fewer
   *     than 4 fibres
   * @throws CancellationException if the thread is interrupted
   * @since 0.2.0
   */
  public static Statistics of(
      Signals signals,
      Map<String, Choice<Distance>> distances,
      boolean splittable,
      Execution execution) {
    return of(signals, distances, Set.of(), splittable, execution);
  }

  /**
   * Gathers statistics without the distances of some axes, which then cost time in proportion to
   * the values and memory in proportion to their nodes. {@code ProductGraphLearner.statistics}
   * makes this call from a learner's settings.
   *
   * @param distances by the name of their axis; the other axes are compared on their values
   * @param skipped the names of the axes whose nodes are not compared, whatever their distance
   * @param splittable whether to keep the sums of up to 20 blocks of the data, for {@link #half
   *     half}
   * @throws InvalidInputException as {@link #of(Signals, Map, boolean, Execution)} does
   * @throws CancellationException if the thread is interrupted
   * @since 0.2.0
   */
  public static Statistics of(
      Signals signals,
      Map<String, Choice<Distance>> distances,
      Set<String> skipped,
      boolean splittable,
      Execution execution) {
    List<Axis> axes = signals.axes();
    List<Integer> uncompared = skipped.stream().map(axis -> Axes.indexOf(axis, axes)).toList();
    Map<Integer, Choice<Distance>> prepared = new TreeMap<>();
    distances.forEach((axis, choice) -> prepared.put(Axes.indexOf(axis, axes), choice));
    prepared.values().removeIf(choice -> choice.provider().name().equals(Distance.VALUES));
    uncompared.forEach(prepared::remove);
    List<Integer> plain =
        IntStream.range(0, axes.size())
            .filter(m -> !prepared.containsKey(m) && !uncompared.contains(m))
            .boxed()
            .toList();
    SamplePass pass = new SamplePass(signals, execution);
    Iterator<AxisSums> compared = pass.run(plain, splittable).iterator();
    Tally tally = pass.tally();
    Require.that(
        tally.gaps() < cells(axes) * tally.samples(),
        "Every value is a gap; there is nothing to learn from.");
    List<AxisSums> sums = new ArrayList<>();
    for (int m = 0; m < axes.size(); m++) {
      Choice<Distance> choice = prepared.get(m);
      if (choice != null) {
        sums.add(new Preparation(choice, signals, m, pass.scales(m), execution).gather(splittable));
      } else if (uncompared.contains(m)) {
        sums.add(new AxisSums(null, pass.scales(m), Distance.VALUES, null));
      } else {
        sums.add(compared.next());
      }
    }
    return new Statistics(axes, sums, tally);
  }

  /**
   * Returns the statistics of the samples of both, which must have the same axes and compare the
   * values as they are. For another distance, see {@link #preparedFor}. An axis of n nodes takes
   * O(n<sup>2</sup>) time, unless it keeps its values, which are then gathered again. The result
   * cannot be split by {@link #half half}.
   *
   * @throws InvalidInputException if the axes or their labels differ, a distance is not {@code
   *     values}, either is of a {@link GivenMatrix}, or the sums cannot fit in memory
   * @throws CancellationException if the thread is interrupted while kept values are gathered
   */
  public Statistics merge(Statistics other) {
    Require.that(
        axes.equals(other.axes),
        "Statistics merge only if their axes and labels are the same, unlike %s and %s.",
        axes,
        other.axes);
    for (AxisSums axis : Stream.concat(sums.stream(), other.sums.stream()).toList()) {
      Require.that(
          axis.distance().equals(Distance.VALUES),
          "Statistics of the distance '%s' do not merge, since each part was prepared on its own."
              + " Prepare all parts alike, merge them, and then call Statistics.preparedFor.",
          axis.distance());
    }
    List<AxisSums> merged =
        IntStream.range(0, axes.size()).mapToObj(m -> sums.get(m).plus(other.sums.get(m))).toList();
    return new Statistics(axes, merged, tally.plus(other.tally));
  }

  /**
   * Returns a copy that records a {@link Distance} for an axis whose readings you prepared
   * yourself. No number changes. This lets data that comes in batches use a distance. For {@code
   * correlation}, merge the {@link NodeScales} of all batches, standardize each batch by these,
   * merge their statistics, and call this last.
   *
   * @throws InvalidInputException if there is no such axis
   * @since 0.2.0
   */
  public Statistics preparedFor(String axis, String distance) {
    List<AxisSums> named = new ArrayList<>(sums);
    int m = Axes.indexOf(axis, axes);
    named.set(m, sums.get(m).named(distance));
    return new Statistics(axes, named, tally);
  }

  /**
   * Returns the statistics of a random half of the data. Splittable statistics keep the sums of up
   * to 20 consecutive blocks of fibres, and the seed deals these into a first and a second half,
   * which have no reading in common. A half keeps the scales of the whole, and counts half its
   * samples and gaps.
   *
   * @throws InvalidInputException unless these statistics were gathered as splittable, and have not
   *     been merged or halved since
   * @throws CancellationException if the thread is interrupted while blocks are summed
   * @since 0.2.0
   */
  public Statistics half(long seed, boolean first, Execution execution) {
    List<AxisSums> halves = sums.stream().map(axis -> axis.half(seed, first, execution)).toList();
    return new Statistics(axes, halves, tally.half());
  }

  /**
   * Joins statistics that were gathered apart for different axes of the same data, each with its
   * axis's fibres as the samples. That serves when one sample is too large to hold. The order of
   * the fibres is then unknown, so their {@link #dependence} is 1.
   *
   * @param samples the number of samples of the whole data, those without any reading included
   * @throws InvalidInputException if there is no part, two have an axis of the same name or differ
   *     in their number of readings, or the samples are too few to hold these
   */
  public static Statistics join(List<Statistics> parts, long samples) {
    List<Axis> axes = parts.stream().flatMap(part -> part.axes.stream()).toList();
    Require.that(
        !axes.isEmpty() && axes.stream().map(Axis::name).distinct().count() == axes.size(),
        "The parts must be of different axes, unlike %s.",
        axes);
    Require.that(samples >= 1, "The number of samples must be at least 1, not %d.", samples);
    // Preparing a part for a distance may have cost it readings.
    List<Long> counts =
        parts.stream()
            .filter(Statistics::comparesValues)
            .map(Statistics::readings)
            .distinct()
            .toList();
    Require.that(
        counts.size() <= 1, "The parts must be of the same data, but have %s readings.", counts);
    long readings = parts.get(0).readings();
    long gaps = cells(axes) * samples - readings;
    Require.that(
        gaps >= 0,
        "The parts have %,d readings, too many for %s of the axes %s.",
        readings,
        Text.count(samples, "sample"),
        axes);
    Tally first = parts.get(0).tally;
    return new Statistics(
        axes,
        parts.stream()
            .flatMap(part -> part.sums.stream())
            .map(sums -> sums.partOf(cells(axes) / sums.scales().size() * samples))
            .toList(),
        new Tally(samples, gaps, first.extremes(), first.kernel(), first.counts()));
  }

  private boolean comparesValues() {
    return sums.stream().allMatch(axis -> axis.distance().equals(Distance.VALUES));
  }

  private long readings() {
    return cells(axes) * samples() - gaps();
  }

  private static long cells(List<Axis> axes) {
    return axes.stream().mapToLong(Axis::size).reduce(1, Math::multiplyExact);
  }

  /** Returns the axes. */
  public List<Axis> axes() {
    return axes;
  }

  /** Returns the number of samples; 0 for a {@link GivenMatrix} that does not know it. */
  public long samples() {
    return tally.samples();
  }

  /** Returns the number of cells without a reading, over all samples. */
  public long gaps() {
    return tally.gaps();
  }

  /**
   * Returns whether the nodes of an axis were compared, which they are unless that was skipped, in
   * these statistics or in any that were merged into them. If not, {@link #distances}, {@link
   * #fibres} and {@link #sharedFibres} throw an {@link InvalidInputException} for that axis.
   *
   * @throws IndexOutOfBoundsException if there is no such axis
   * @since 0.2.0
   */
  public boolean hasDistances(int axis) {
    return sums.get(axis).moments() != null;
  }

  private Moments moments(int axis) {
    Moments moments = sums.get(axis).moments();
    if (moments == null) {
      throw new InvalidInputException(
          Text.format(
              "These statistics were gathered without the distances of axis '%s', as they are for"
                  + " a method that does not read a fixed axis. Gather them with the learner that"
                  + " needs them, or learn from the signals.",
              axes.get(axis).name()));
    }
    return moments;
  }

  /**
   * Returns the mean squared differences of an axis; infinite for a pair never seen together.
   *
   * @throws InvalidInputException if the axis has {@linkplain #hasDistances no distances}
   * @throws IndexOutOfBoundsException if there is no such axis
   */
  public PairValues distances(int axis) {
    return moments(axis);
  }

  /**
   * Returns the distances that the nodes of an axis have at mean 0 and deviation 1. That is 2 - 2 r
   * for their {@linkplain NodeScales#correlation correlation} r, and infinite for a pair without
   * one.
   *
   * @throws InvalidInputException if the axis has {@linkplain #hasDistances no distances}
   * @throws IndexOutOfBoundsException if there is no such axis
   * @since 0.3.0
   */
  public PairValues standardizedDistances(int axis) {
    return new MappedValues(moments(axis), sums.get(axis)::standardized);
  }

  /**
   * Returns how many fibres of an axis are worth one independent fibre. It is measured by how
   * correlations scatter between runs of successive fibres, and is 1 unless they clearly depend on
   * each other. Merged statistics have the mean of their parts.
   *
   * @throws IndexOutOfBoundsException if there is no such axis
   * @since 0.3.0
   */
  public double dependence(int axis) {
    return sums.get(axis).dependence();
  }

  /**
   * Returns whether all readings are whole numbers of zero or more, as {@link Counts} are.
   *
   * @since 0.3.0
   */
  public boolean areCounts() {
    return tally.counts();
  }

  /**
   * Returns the number of fibres of an axis, over all samples.
   *
   * @throws InvalidInputException if the axis has {@linkplain #hasDistances no distances}
   * @throws IndexOutOfBoundsException if there is no such axis
   */
  public long fibres(int axis) {
    return moments(axis).fibres() + sums.get(axis).unseen();
  }

  /**
   * Returns the number of fibres in which two nodes both have a reading; they may be the same.
   *
   * @throws InvalidInputException if the axis has {@linkplain #hasDistances no distances}
   * @throws IndexOutOfBoundsException if there is no such axis
   */
  public long sharedFibres(int axis, int first, int second) {
    return moments(axis).shared(first, second);
  }

  /**
   * Returns whether a node has readings, and all of them are the same number.
   *
   * @throws IndexOutOfBoundsException if there is no such axis or node
   * @since 0.2.0
   */
  public boolean isConstant(int axis, int node) {
    return scales(axis).isConstant(node);
  }

  /**
   * Returns the nodes whose readings say nothing of how they vary: those with three or more equal
   * readings and no other, and all that a distance has made constant.
   *
   * @throws IndexOutOfBoundsException if there is no such axis
   * @since 0.2.0
   */
  public List<Integer> constantNodes(int axis) {
    return sums.get(axis).constantNodes();
  }

  /**
   * Returns the {@link Distance} of an axis, as {@code name} or {@code name:key=value,...}.
   *
   * @throws IndexOutOfBoundsException if there is no such axis
   * @since 0.2.0
   */
  public String distance(int axis) {
    return sums.get(axis).distance();
  }

  /**
   * Returns the scales of an axis's nodes, as its distance has prepared them.
   *
   * @throws IndexOutOfBoundsException if there is no such axis
   * @since 0.2.0
   */
  public NodeScales scales(int axis) {
    return sums.get(axis).scales();
  }

  /**
   * Returns the values that may stand for gaps, such as -9999, with their counts. Each occurs at
   * least three times and lies far from all other values.
   *
   * @since 0.2.0
   */
  public Map<Double, Long> suspectedMarkers() {
    return tally.extremes().markers();
  }

  /**
   * Returns which code computed the sums: "openblas", "vector" for Java's Vector API, or "plain".
   */
  public String kernel() {
    return tally.kernel();
  }
}
