package org.productgraph;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.productgraph.internal.Require;
import org.productgraph.plugin.Choice;
import org.productgraph.problem.Solver;
import org.productgraph.problem.SolverOptions;
import org.productgraph.run.InvalidInputException;
import org.productgraph.signal.Axis;

/**
 * All that was set on a {@link ProductGraphLearner}, and its check against the axes and the method.
 * It is written only before a learner's final field publishes it.
 */
final class LearnerRequest {
  /** A decision that a learner carries out, and the method that made it. */
  record Origin(String method, DelegatingLearner.Decision decision) {}

  String method = "pgl";
  List<AxisChange> changes = List.of();
  List<AxisChange> warmStarts = List.of();
  SolverOptions options = SolverOptions.defaults();
  int splits;
  boolean checksData = true;
  @Nullable Origin origin;

  LearnerRequest with(Consumer<LearnerRequest> change) {
    LearnerRequest copy = new LearnerRequest();
    copy.method = method;
    copy.changes = changes;
    copy.warmStarts = warmStarts;
    copy.options = options;
    copy.splits = splits;
    copy.checksData = checksData;
    copy.origin = origin;
    change.accept(copy);
    return copy;
  }

  LearnerRequest plus(AxisChange change) {
    return with(copy -> copy.changes = Stream.concat(changes.stream(), Stream.of(change)).toList());
  }

  /** Returns a copy with another method, which no earlier decision accounts for. */
  LearnerRequest withMethod(String name) {
    return with(
        copy -> {
          copy.method = name;
          copy.origin = null;
        });
  }

  /** Returns the request that carries out a method's decision, and that names it in its results. */
  static LearnerRequest decided(
      DelegatingLearner chooser, DelegatingLearner.Decision decision, List<Axis> axes) {
    Learner chosen = decision.learner().settingsFor(axes).method().provider();
    Require.that(
        !(chosen instanceof DelegatingLearner),
        "The method '%s' chose '%s', which only chooses in its turn.",
        chooser.name(),
        chosen.name());
    return decision
        .learner()
        .request()
        .with(copy -> copy.origin = new Origin(chooser.name(), decision));
  }

  /** Returns a result with what was asked for, and with any decision behind that. */
  LearnedGraph recordedIn(LearnedGraph graph, Settings settings) {
    LearnedGraph described = graph.withSettingsFirst(settings.describe());
    return origin == null ? described : described.decidedBy(origin.method(), origin.decision());
  }

  /** Checks this request, which is that of {@code asked}, against some axes and its method. */
  Settings settingsFor(ProductGraphLearner asked, List<Axis> axes) {
    Choice<Learner> choice = options.registry().choose(Learner.class, method);
    Learner learner = choice.provider();
    List<AxisSettings> ofAxes = applyChanges(learner, axes);
    if (options.solver().isPresent()) {
      requireFeature(learner, Feature.SOLVER);
      options.registry().choose(Solver.class, options.solver().get());
    }
    ofAxes.forEach(AxisSettings::check);
    Settings settings = new Settings(asked, choice, ofAxes, options);
    if (!(learner instanceof StatisticsLearner || learner instanceof DelegatingLearner)) {
      settings.needOfStatistics().ifPresent(setting -> refuse(learner, setting));
    }
    return settings;
  }

  /** Applies the changes for all axes first, so that one for a named axis wins. */
  private List<AxisSettings> applyChanges(Learner learner, List<Axis> axes) {
    Map<String, AxisSettings> byName = new LinkedHashMap<>();
    axes.forEach(axis -> byName.put(axis.name(), new AxisSettings(axis)));
    for (AxisChange change :
        Stream.concat(changes.stream(), warmStarts.stream())
            .sorted(Comparator.comparing(c -> c.axis() != null))
            .toList()) {
      requireFeature(learner, change.feature());
      if (change.axis() != null) {
        Require.axis(change.axis(), List.copyOf(byName.keySet()));
      }
      byName.forEach(
          (name, settings) -> {
            if (change.axis() == null || change.axis().equals(name)) {
              change.apply().accept(settings, options.registry());
            }
          });
    }
    return List.copyOf(byName.values());
  }

  private static void requireFeature(Learner learner, @Nullable Feature feature) {
    if (feature != null && !learner.features().contains(feature)) {
      refuse(learner, feature.phrase());
    }
  }

  private static void refuse(Learner learner, String setting) {
    throw new InvalidInputException(
        "The method '" + learner.name() + "' does not take " + setting + ".");
  }
}
