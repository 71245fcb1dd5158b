package org.productgraph.solvers;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.productgraph.LearnedGraph;
import org.productgraph.signal.Signals;
import org.productgraph.solvers.internal.restore.Restored;

/**
 * The result of a {@link SignalRestorer}: signals with their gaps filled or their noise removed,
 * and measures of how far to trust them. Immutable.
 *
 * @since 0.1.0
 */
public final class Restoration {
  /**
   * The error of one way of filling, on readings that were hidden from it. It is in the units of
   * the data before any transform.
   *
   * @param method "blend", "graphs", the name of another model, "mean fill" or "linear
   *     interpolation"
   * @param rmse the root mean squared error
   * @param mae the mean absolute error
   * @since 0.1.0
   */
  public record Score(String method, double rmse, double mae) {}

  /**
   * Bounds for every cell, which equal the reading where there is one. With a period, they are the
   * ends of an arc that runs upwards from the lower, which is the larger number if the arc passes
   * the end of the period.
   *
   * @param lower never above the fill
   * @param upper never below the fill
   * @since 0.2.0
   */
  public record Interval(Signals lower, Signals upper) {}

  /**
   * The error that is expected of the fills of one series, in its own units.
   *
   * @param series the label of its node
   * @param gaps how many fills the errors cover
   * @param rmse the root mean squared error
   * @param mae the mean absolute error
   * @since 0.3.0
   */
  public record SeriesError(String series, int gaps, double rmse, double mae) {}

  private final Restored found;
  private final Screening screening;

  Restoration(Restored found, Screening screening) {
    this.found = found.withWarnings(screening.warnings());
    this.screening = screening;
  }

  /**
   * Returns the restored signals, in the original units. They have no gaps, unless {@link
   * SignalRestorer#withEmptyKept} has left some.
   */
  public Signals signals() {
    return found.signals();
  }

  /** Returns the graphs that were used, with all warnings and the choices that were made. */
  public LearnedGraph graph() {
    return found.graph();
  }

  /**
   * Returns the weights of the graph smoother's terms by name, such as "alpha station" and "ridge",
   * and the settings that other models chose. The entry "noise" is the noise's standard deviation,
   * if the weights were chosen by it.
   */
  public Map<String, Double> weights() {
    return Collections.unmodifiableMap(found.weights());
  }

  /**
   * Returns the shares that the models have in the result: "graphs", "spectral", "regression" and
   * any others.
   *
   * @since 0.2.0
   */
  public Map<String, Double> blend() {
    return Collections.unmodifiableMap(found.blend());
  }

  /**
   * Returns the bounds, if {@link SignalRestorer#withInterval} asked for them.
   *
   * @since 0.2.0
   */
  public Optional<Interval> interval() {
    List<Signals> bounds = found.bounds();
    return bounds.isEmpty()
        ? Optional.empty()
        : Optional.of(new Interval(bounds.get(0), bounds.get(1)));
  }

  /**
   * Returns the errors on readings that were hidden as a test: first that of the result, and then
   * those of other ways to fill. The list is empty if there were too few readings to hide any.
   */
  public List<Score> validation() {
    return found.errors().entrySet().stream()
        .map(e -> new Score(e.getKey(), e.getValue().rmse(), e.getValue().mae()))
        .toList();
  }

  /**
   * Returns the error that is expected of the fills of each series that has any. The list is empty
   * after denoising, and if there is only one series or too few readings to hide any.
   *
   * @since 0.3.0
   */
  public List<SeriesError> seriesErrors() {
    return found.seriesErrors().stream()
        .map(own -> new SeriesError(own.label(), own.gaps(), own.rmse(), own.mae()))
        .toList();
  }

  /**
   * Returns the readings that looked like a sensor's fault.
   *
   * @since 0.3.0
   */
  public Screening screening() {
    return screening;
  }
}
