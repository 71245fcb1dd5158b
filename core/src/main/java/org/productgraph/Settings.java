package org.productgraph;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.productgraph.internal.Require;
import org.productgraph.plugin.Choice;
import org.productgraph.problem.Solver;
import org.productgraph.problem.SolverOptions;
import org.productgraph.run.Execution;
import org.productgraph.run.InvalidInputException;
import org.productgraph.signal.Axis;
import org.productgraph.signal.Distance;
import org.productgraph.signal.Signals;
import org.productgraph.signal.Statistics;

/**
 * The settings of a {@link ProductGraphLearner} as a {@link Learner} receives them. Immutable.
 *
 * @since 0.1.0
 */
public final class Settings {
  private final LearnerRequest request;
  private final Choice<Learner> method;
  private final List<AxisSettings> axes;
  private final SolverOptions solverOptions;

  /** Checks a request against some axes and its method. */
  Settings(LearnerRequest request, List<Axis> given) {
    this.request = request;
    solverOptions = request.options;
    method = solverOptions.registry().choose(Learner.class, request.method);
    axes = applyChanges(given);
    if (solverOptions.solver().isPresent()) {
      requireFeature(Feature.SOLVER);
      solverOptions.registry().choose(Solver.class, solverOptions.solver().get());
    }
    axes.forEach(AxisSettings::check);
    Learner learner = method.provider();
    if (!(learner instanceof StatisticsLearner || learner instanceof DelegatingLearner)) {
      needOfStatistics().ifPresent(this::refuse);
    }
  }

  /** Applies the changes for all axes first, so that one for a named axis wins. */
  private List<AxisSettings> applyChanges(List<Axis> given) {
    Map<String, AxisSettings> byName = new LinkedHashMap<>();
    given.forEach(axis -> byName.put(axis.name(), new AxisSettings(axis)));
    for (AxisChange change :
        Stream.concat(request.changes.stream(), request.warmStarts.stream())
            .sorted(Comparator.comparing(c -> c.axis() != null))
            .toList()) {
      requireFeature(change.feature());
      if (change.axis() != null) {
        Require.axis(change.axis(), List.copyOf(byName.keySet()));
      }
      byName.forEach(
          (name, settings) -> {
            if (change.axis() == null || change.axis().equals(name)) {
              change.apply().accept(settings, solverOptions.registry());
            }
          });
    }
    return List.copyOf(byName.values());
  }

  private void requireFeature(@Nullable Feature feature) {
    if (feature != null && !method.provider().features().contains(feature)) {
      refuse(feature.phrase());
    }
  }

  private void refuse(String setting) {
    throw new InvalidInputException(
        "The method '" + method.provider().name() + "' does not take " + setting + ".");
  }

  /** Returns these settings with a further change. */
  Settings plus(AxisChange change) {
    return new Settings(request.plus(change), axes.stream().map(AxisSettings::axis).toList());
  }

  /** Returns the learner and the values of its own parameters. */
  public Choice<Learner> method() {
    return method;
  }

  /** Returns the settings of each axis, in the order of the data's axes. */
  public List<AxisSettings> axes() {
    return axes;
  }

  /** Returns the solver, tolerance, iteration limit and registry. */
  public SolverOptions solverOptions() {
    return solverOptions;
  }

  /** Returns the thread limit and progress listener. */
  public Execution execution() {
    return solverOptions.execution();
  }

  /** Returns the seed for anything random. */
  public long seed() {
    return solverOptions.seed();
  }

  /**
   * Returns a new learner with the same threads, plugins, seed and solver settings, for a method
   * that calls another. It has no settings for the axes, and makes no checks on the data.
   */
  public ProductGraphLearner delegate() {
    return ProductGraphLearner.defaults().withDataChecks(false).with(solverOptions);
  }

  /**
   * Returns the learner that has all these settings, for a {@link DelegatingLearner} to add to.
   *
   * @since 0.2.0
   */
  public ProductGraphLearner asked() {
    return new ProductGraphLearner(request);
  }

  /**
   * Returns the number of splits of the data for the stability of the edges; 0 for none.
   *
   * @since 0.2.0
   */
  public int splits() {
    return request.splits;
  }

  /** Returns whether a method such as {@code auto} chose these settings. */
  boolean isDecided() {
    return request.origin != null;
  }

  /**
   * Returns what {@link ProductGraphLearner#withDataChecks} has set.
   *
   * @since 0.3.0
   */
  public boolean checksData() {
    return request.checksData;
  }

  /** Returns the distances of the axes that are learned, where they were asked for. */
  Map<String, Choice<Distance>> distances() {
    Map<String, Choice<Distance>> distances = new LinkedHashMap<>();
    for (AxisSettings axis : axes) {
      if (axis.fixed == null && axis.distance != null) {
        distances.put(axis.axis().name(), axis.distance);
      }
    }
    return distances;
  }

  /** Gathers what a method reads of some signals under these settings. */
  Statistics statistics(Signals signals, Learner reader) {
    boolean skipsFixed = reader instanceof StatisticsLearner learner && !learner.readsFixedAxes();
    Set<String> skipped =
        axes.stream()
            .filter(axis -> skipsFixed && axis.fixed != null)
            .map(axis -> axis.axis().name())
            .collect(Collectors.toSet());
    Map<String, Choice<Distance>> distances = distances();
    axes.stream()
        .filter(axis -> axis.opposites && axis.fixed == null)
        .forEach(axis -> distances.put(axis.axis().name(), mirroring(axis)));
    return Statistics.of(signals, distances, skipped, splits() > 0, execution());
  }

  private Choice<Distance> mirroring(AxisSettings axis) {
    Choice<Distance> choice =
        axis.distance()
            .orElseGet(() -> solverOptions.registry().choose(Distance.class, Distance.CORRELATION));
    return new Choice<>(new MirroredDistance(choice.provider()), choice.arguments());
  }

  /** Names a setting that is carried out on statistics, if there is one. */
  Optional<String> needOfStatistics() {
    if (distances().values().stream().anyMatch(d -> !d.toString().equals(Distance.VALUES))) {
      return Optional.of("a distance (`withDistance`)");
    }
    if (axes.stream().anyMatch(AxisSettings::awaitsComponents)) {
      return Optional.of("a suggested number of components (`withSuggestedComponents`)");
    }
    return splits() > 0 ? Optional.of("splits (`withStability`)") : Optional.empty();
  }

  /** Returns a result with what was asked for, and with any decision behind that. */
  LearnedGraph recordedIn(LearnedGraph graph) {
    LearnedGraph described = graph.withSettingsFirst(describe());
    return request.origin == null ? described : described.decidedBy(request.origin);
  }

  /** Returns what was asked for, as text; the keys of an axis read {@code AXIS.key}. */
  private Map<String, String> describe() {
    Map<String, String> text = new LinkedHashMap<>();
    text.put("method", method.toString());
    text.put("seed", Long.toString(seed()));
    solverOptions.solver().ifPresent(name -> text.put("solver", name));
    solverOptions.tolerance().ifPresent(value -> text.put("tolerance", Double.toString(value)));
    solverOptions
        .maxIterations()
        .ifPresent(value -> text.put("max-iterations", Integer.toString(value)));
    if (splits() > 0) {
      text.put("stability", Integer.toString(splits()));
    }
    for (AxisSettings axis : axes) {
      axis.describe().forEach((key, value) -> text.put(axis.axis().name() + "." + key, value));
    }
    return text;
  }
}
