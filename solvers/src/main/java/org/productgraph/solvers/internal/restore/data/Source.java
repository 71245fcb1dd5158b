package org.productgraph.solvers.internal.restore.data;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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

  /** All that was given, and the same without the suspects that are ignored. */
  private final Readings all;

  private final Readings readings;
  private final Timelines timelines;
  private final Domain domain;
  private final Settings settings;

  /** Checks the memory, and reads the signals. */
  public Source(Signals given, RestorerSettings asked, KnownOrder known) {
    this.given = given;
    domain = asked.domain();
    settings = asked.settingsFor(given.axes());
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
    roles = Roles.of(asGiven, settings.axes(), known.axes());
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
    Readings unplaced =
        Readings.of(arranged, cell -> samples[cell / cells][origins[cell % cells]])
            .withRoles(
                layout.indexOf(roles.series()),
                roles.ordered().stream().map(layout::indexOf).toList());
    all = known.placed(unplaced, settings.axes());
    timelines = Timelines.of(all, known);
    readings = all;
  }

  private Source(Source whole, BitSet ignored) {
    given = whole.given;
    roles = whole.roles;
    origins = whole.origins;
    all = whole.all;
    timelines = whole.timelines;
    domain = whole.domain;
    settings = whole.settings;
    readings = all.withValues(cell -> ignored.get(cell) ? Double.NaN : all.get(cell));
  }

  /** Returns this data with some readings that inform nothing, yet are given back as they are. */
  public Source ignoring(BitSet cells) {
    return cells.isEmpty() ? this : new Source(this, cells);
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

  /** Returns the values that may inform a result, before any transform of the caller's. */
  public Readings readings() {
    return readings;
  }

  /** Returns the gaps of the given signals, among which no suspect is. */
  public int[] gaps() {
    return Gaps.of(all);
  }

  public Settings settings() {
    return settings;
  }

  /** Returns a line of time for each sensor. */
  public Lines times() {
    return timelines.series();
  }

  public Unread unread() {
    return new Unread(all, timelines.places(), timelines.series());
  }

  public Period period() {
    return domain.period();
  }

  /** Returns the limits that some of the readings show, and that the user has given. */
  public Limits limits(Readings visible) {
    Optional<Boolean> rising = period().exists() ? Optional.of(false) : domain.rising();
    Require.that(
        !rising.orElse(false) || timelines.series().length() > 1,
        "`withRising` needs an axis of time. Use `withFixed(axis, SparseLaplacian.chain(size))`.");
    return new Limits(
        visible.withRoles(all.series(), all.ordered()),
        domain,
        new Rising(visible, timelines.series(), rising));
  }

  /** Returns the given sample that has one of the readings' cells. */
  public int sample(int cell) {
    return cell / origins.length;
  }

  /** Returns the cell that it is in that sample. */
  public int cell(int cell) {
    return origins[cell % origins.length];
  }

  /** Returns the value that was given there. */
  public double value(int cell) {
    return all.get(cell);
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
    Require.that(
        !period().exists(),
        "Values with `withPeriod` cannot be transformed. Leave out one or the other.");
    // A value outside the transform's domain is refused here, where none is hidden.
    TransformedSignals trusted = view.appliedTo(signals(readings));
    IntStream.range(0, view.samples()).forEach(trusted::sample);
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
    double[] values = all.values();
    for (int k = 0; k < cells.length; k++) {
      values[cells[k]] = fills[k];
    }
    return signals(readings.withValues(cell -> values[cell]));
  }

  /** Returns a graph with the axes as they were given, and warns of any marker of gaps. */
  public LearnedGraph presented(LearnedGraph graph) {
    Extremes extremes = new Extremes();
    extremes.add(all.values(), 0, readings.cells());
    LearnedGraph warned = graph.withAxisOrder(given.axes().stream().map(Axis::name).toList());
    for (Map.Entry<Double, Long> marker : extremes.markers().entrySet()) {
      warned = warned.withWarning(Extremes.warning(marker.getKey(), marker.getValue()));
    }
    return warned;
  }
}
