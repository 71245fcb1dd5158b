package org.productgraph;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.productgraph.internal.checks.DataChecks;
import org.productgraph.problem.Status;
import org.productgraph.run.InvalidInputException;
import org.productgraph.signal.Axis;
import org.productgraph.signal.Distance;
import org.productgraph.signal.Signals;
import org.productgraph.signal.Statistics;

/** Puts the warnings of the {@link DataChecks} that the settings ask for into a result. */
final class ResultChecks {
  private final Statistics statistics;
  private final Settings settings;
  private final DataChecks checks;

  ResultChecks(Statistics statistics, Settings settings) {
    this.statistics = statistics;
    this.settings = settings;
    checks = new DataChecks(statistics, settings.execution());
  }

  /** Checks the result of a method that has gathered no statistics of its own. */
  static LearnedGraph ensure(LearnedGraph graph, Signals signals, Settings settings) {
    if (graph.isChecked() || !settings.checksData()) {
      return graph;
    }
    Set<String> fixed =
        graph.factors().stream()
            .filter(factor -> factor.convergence().status() == Status.FIXED)
            .map(Factor::axis)
            .filter(signals.axes()::contains)
            .map(Axis::name)
            .collect(Collectors.toSet());
    try {
      Statistics statistics = Statistics.of(signals, Map.of(), fixed, false, settings.execution());
      return new ResultChecks(statistics, settings).applyTo(graph);
    } catch (InvalidInputException e) {
      // The method has coped with this data, so its result stands.
      return graph.withWarning("The data could not be checked. " + e.getMessage());
    }
  }

  LearnedGraph applyTo(LearnedGraph graph) {
    List<Axis> learned = graph.factors().stream().map(Factor::axis).toList();
    List<String> warnings = new ArrayList<>();
    for (int m = 0; m < statistics.axes().size(); m++) {
      Axis axis = statistics.axes().get(m);
      if (!learned.contains(axis)) {
        checks.constantNodes(m, true).ifPresent(text -> warnings.add(axis.name() + ": " + text));
      }
    }
    if (settings.checksData()) {
      warnings.addAll(checks.markers());
    }
    return graph.withFactors(this::check).checked().withWarnings(warnings);
  }

  private Factor check(Factor factor) {
    int m = statistics.axes().indexOf(factor.axis());
    if (m < 0 || !statistics.hasDistances(m) || factor.convergence().status() == Status.FIXED) {
      return factor;
    }
    double[] degrees = factor.laplacian().degrees();
    boolean linked = statistics.constantNodes(m).stream().anyMatch(node -> degrees[node] > 0);
    Factor named = checks.constantNodes(m, linked).map(factor::withWarning).orElse(factor);
    if (!settings.checksData()) {
      return named;
    }
    AxisSettings axis = settings.axes().get(m);
    boolean byValues = factor.distance().orElse(Distance.VALUES).equals(Distance.VALUES);
    boolean offersOpposites =
        settings.isDecided() || settings.method().provider() instanceof DelegatingLearner;
    DataChecks.Comparison comparison =
        new DataChecks.Comparison(byValues, axis.distance().isPresent(), axis.linksOpposites());
    List<String> warnings = new ArrayList<>();
    checks
        .totals(m)
        .or(() -> checks.meaning(m, factor.laplacian(), comparison))
        .ifPresent(warnings::add);
    if (offersOpposites && !axis.linksOpposites()) {
      checks.opposites(m).ifPresent(warnings::add);
    }
    for (String warning : warnings) {
      named = named.withWarning(warning);
    }
    return named;
  }
}
