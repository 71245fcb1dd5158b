package org.productgraph.solvers.internal.restore.data;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.productgraph.LearnedGraph;
import org.productgraph.Settings;
import org.productgraph.internal.Extremes;
import org.productgraph.internal.Memory;
import org.productgraph.internal.Parallel;
import org.productgraph.internal.Require;
import org.productgraph.internal.Shape;
import org.productgraph.internal.Text;
import org.productgraph.restore.Readings;
import org.productgraph.run.Execution;
import org.productgraph.signal.Axis;
import org.productgraph.signal.Signals;
import org.productgraph.signal.Statistics;
import org.productgraph.signal.TransformedSignals;

/**
 * The user's signals as one array of {@link Readings}, and the way back. The axes are rearranged by
 * their {@link Roles}, so that nothing that follows can depend on the order in which they came.
 */
public final class Source {
  /** The arrays as long as the data that the smoother holds at its peak, and those of a thread. */
  private static final double ARRAYS = 9;

  private static final double SAMPLES_OF_THREAD = 12;

  private final Signals given;
  private final Roles roles;

  /** For each cell of a rearranged sample, the cell of the given one. */
  private final int[] origins;

  private final Readings readings;

  /**
   * Checks the memory, and reads the signals.
   *
   * @param ordered the axes that the user has called ordered
   */
  public Source(Signals given, Settings settings, Set<String> ordered) {
    this.given = given;
    requireRoom(given, settings.execution());
    Signals original = given instanceof TransformedSignals view ? view.original() : given;
    List<Axis> dimensions = new ArrayList<>(given.axes());
    dimensions.add(0, Axis.of("sample", given.samples()));
    int cells = given.cells();
    double[][] samples = samples(original);
    Readings asGiven = Readings.of(dimensions, cell -> samples[cell / cells][cell % cells]);
    if (Arrays.stream(samples).flatMapToDouble(Arrays::stream).anyMatch(Double::isInfinite)
        || Gaps.share(asGiven) == 1) {
      // This throws, and names the place.
      Statistics.of(original, settings.execution());
    }
    roles = Roles.of(asGiven, settings.axes(), ordered);
    List<Integer> layout = roles.layout();
    List<Axis> arranged = layout.stream().map(dimensions::get).toList();
    Shape shape = Shape.of(arranged, Axis::size);
    origins = new int[cells];
    for (int d = 1; d < layout.size(); d++) {
      int stride = asGiven.stride(layout.get(d));
      for (int cell = 0; cell < cells; cell++) {
        origins[cell] += shape.coordinate(cell, d) * stride;
      }
    }
    readings =
        Readings.of(arranged, cell -> samples[cell / cells][origins[cell % cells]])
            .withRoles(
                layout.indexOf(roles.series()),
                roles.ordered().stream().map(layout::indexOf).toList());
  }

  private static void requireRoom(Signals signals, Execution execution) {
    String job =
        Text.format(
            "Restoring %s of %,d cells", Text.count(signals.samples(), "sample"), signals.cells());
    double samples = ARRAYS * signals.samples() + SAMPLES_OF_THREAD * Parallel.workers(execution);
    Memory.require(Double.BYTES * samples * signals.cells(), job, "");
    Require.that(
        (long) signals.samples() * signals.cells() <= Memory.LONGEST_ARRAY,
        "%s is beyond the limit of %,d values. Restore the samples in parts.",
        job,
        Memory.LONGEST_ARRAY);
  }

  private static double[][] samples(Signals signals) {
    return IntStream.range(0, signals.samples()).mapToObj(signals::sample).toArray(double[][]::new);
  }

  /** Returns the values before any transform of the caller's. */
  public Readings readings() {
    return readings;
  }

  /** Returns whether hidden readings must decide if the order is real. */
  public boolean isOrderDoubtful() {
    return roles.doubtful();
  }

  /** Returns the ways to assign the roles: without any order first, if that is in doubt. */
  public List<UnaryOperator<Readings>> ways() {
    if (!roles.doubtful()) {
      return List.of(UnaryOperator.identity());
    }
    int series = Roles.series(readings.withRoles(Readings.NONE, List.of()));
    return List.of(some -> some.withRoles(series, List.of()), UnaryOperator.identity());
  }

  /** Returns the scale that the caller has chosen by passing transformed signals, if any. */
  public Optional<WorkScale> givenScale() {
    if (!(given instanceof TransformedSignals view)) {
      return Optional.empty();
    }
    // A value outside the transform's domain is refused here, where none is hidden.
    IntStream.range(0, view.samples()).forEach(view::sample);
    return Optional.of(
        new WorkScale(
            "the transformed values", some -> transform(view.appliedTo(signals(some)), some)));
  }

  private WorkScale.Scaled transform(TransformedSignals view, Readings some) {
    int cells = origins.length;
    double[][] samples = samples(view);
    return new WorkScale.Scaled(
        some.withValues(cell -> samples[cell / cells][origins[cell % cells]]),
        (cell, value) -> view.restore(origins[cell % cells], value));
  }

  /** Returns some values with the axes as they were given. */
  public Signals signals(Readings values) {
    double[][] samples = new double[given.samples()][origins.length];
    for (int cell = 0; cell < values.cells(); cell++) {
      samples[cell / origins.length][origins[cell % origins.length]] = values.get(cell);
    }
    return Signals.of(samples, given.axes().toArray(new Axis[0]));
  }

  /** Returns the readings with other values at some cells. */
  public Signals filled(int[] cells, double[] fills) {
    double[] values = readings.values();
    for (int k = 0; k < cells.length; k++) {
      values[cells[k]] = fills[k];
    }
    return signals(readings.withValues(cell -> values[cell]));
  }

  /** Returns a graph with the axes as they were given, and warns of any marker of gaps. */
  public LearnedGraph presented(LearnedGraph graph) {
    Extremes extremes = new Extremes();
    extremes.add(readings.values(), 0, readings.cells());
    LearnedGraph warned = graph.withAxisOrder(given.axes().stream().map(Axis::name).toList());
    for (Map.Entry<Double, Long> marker : extremes.markers().entrySet()) {
      warned = warned.withWarning(Extremes.warning(marker.getKey(), marker.getValue()));
    }
    return warned;
  }
}
