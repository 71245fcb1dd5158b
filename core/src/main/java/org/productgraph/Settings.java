package org.productgraph;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.productgraph.internal.Text;
import org.productgraph.plugin.Choice;
import org.productgraph.problem.SolverOptions;
import org.productgraph.run.Execution;
import org.productgraph.signal.Distance;
import org.productgraph.signal.Signals;
import org.productgraph.signal.Statistics;

/**
 * The settings of a {@link ProductGraphLearner} as a {@link Learner} receives them. Immutable.
 *
 * @since 0.1.0
 */
public final class Settings {
  private final Choice<Learner> method;
  private final List<AxisSettings> axes;
  private final SolverOptions solverOptions;

  private final ProductGraphLearner asked;

  Settings(
      ProductGraphLearner asked,
      Choice<Learner> method,
      List<AxisSettings> axes,
      SolverOptions solverOptions) {
    this.asked = asked;
    this.method = method;
    this.axes = List.copyOf(axes);
    this.solverOptions = solverOptions;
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
    return asked;
  }

  /**
   * Returns the number of splits of the data for the stability of the edges; 0 for none.
   *
   * @since 0.2.0
   */
  public int splits() {
    return asked.request().splits;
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
    return Statistics.of(signals, distances(), skipped, splits() > 0, execution());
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

  /** Returns what was asked for, as text; the keys of an axis read {@code AXIS.key}. */
  Map<String, String> describe() {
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
      String prefix = axis.axis().name() + ".";
      if (axis.fixed != null) {
        text.put(prefix + "fixed", axis.fixed.toString());
        continue;
      }
      axis.degree.ifPresent(value -> text.put(prefix + "degree", Double.toString(value)));
      axis.beta.ifPresent(value -> text.put(prefix + "beta", Double.toString(value)));
      axis.components.ifPresent(value -> text.put(prefix + "components", Integer.toString(value)));
      if (axis.suggestsComponents) {
        text.put(prefix + "components", "auto");
      }
      axis.distance().ifPresent(choice -> text.put(prefix + "distance", choice.toString()));
      axis.gamma.ifPresent(value -> text.put(prefix + "gamma", Double.toString(value)));
      axis.forbidden()
          .ifPresent(
              pairs -> text.put(prefix + "forbidden", Text.count(pairs.edgeCount(), "pair")));
      if (!axis.regularizers.isEmpty()) {
        text.put(
            prefix + "regularizers",
            axis.regularizers.stream().map(Choice::toString).collect(Collectors.joining(" + ")));
      }
    }
    return text;
  }
}
