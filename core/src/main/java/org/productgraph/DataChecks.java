package org.productgraph;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.productgraph.internal.Extremes;
import org.productgraph.internal.Text;
import org.productgraph.problem.Status;
import org.productgraph.run.InvalidInputException;
import org.productgraph.signal.Axis;
import org.productgraph.signal.Distance;
import org.productgraph.signal.Signals;
import org.productgraph.signal.Statistics;

/** Warns, whatever the method, where the data makes a graph mean less than it seems to. */
final class DataChecks {
  private final Statistics statistics;
  private final Settings settings;

  DataChecks(Statistics statistics, Settings settings) {
    this.statistics = statistics;
    this.settings = settings;
  }

  /** Checks the result of a method that has gathered no statistics of its own. */
  static LearnedGraph ensure(LearnedGraph graph, Signals signals, Settings settings) {
    if (graph.isChecked() || !settings.asked().request().checksData) {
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
      return new DataChecks(statistics, settings).applyTo(graph);
    } catch (InvalidInputException e) {
      // The method has coped with this data, so its result stands.
      return graph.withWarning("The data could not be checked. " + e.getMessage());
    }
  }

  LearnedGraph applyTo(LearnedGraph graph) {
    LearnedGraph checked = graph.withFactors(this::check).checked();
    List<Axis> learned = graph.factors().stream().map(Factor::axis).toList();
    List<String> warnings = new ArrayList<>();
    for (int m = 0; m < statistics.axes().size(); m++) {
      Axis axis = statistics.axes().get(m);
      if (!learned.contains(axis)) {
        constantNodes(m, true).ifPresent(text -> warnings.add(axis.name() + ": " + text));
      }
    }
    if (settings.asked().request().checksData) {
      statistics
          .suspectedMarkers()
          .forEach((value, count) -> warnings.add(Extremes.warning(value, count)));
    }
    for (String warning : warnings) {
      checked = checked.withWarning(warning);
    }
    return checked;
  }

  private Factor check(Factor factor) {
    int m = statistics.axes().indexOf(factor.axis());
    if (m < 0 || !statistics.hasDistances(m) || factor.convergence().status() == Status.FIXED) {
      return factor;
    }
    double[] degrees = factor.laplacian().degrees();
    boolean linked = statistics.constantNodes(m).stream().anyMatch(node -> degrees[node] > 0);
    Factor named = constantNodes(m, linked).map(factor::withWarning).orElse(factor);
    return settings.asked().request().checksData
        ? meaning(factor, m).map(named::withWarning).orElse(named)
        : named;
  }

  private Optional<String> constantNodes(int m, boolean linked) {
    List<Integer> nodes = statistics.constantNodes(m);
    if (nodes.isEmpty()) {
      return Optional.empty();
    }
    String distance = statistics.distance(m);
    return Optional.of(
        Text.format(
            "%s constant%s, %s: %s. Check for dead sensors%s.",
            nodes.size() == 1 ? "1 node is" : Text.count(nodes.size(), "node") + " are",
            distance.equals(Distance.VALUES) ? "" : " under the distance '" + distance + "'",
            linked ? "so any edge reflects its level alone" : "and got no edge",
            Text.quoted(nodes.stream().map(statistics.axes().get(m)::label).toList()),
            linked ? ", or leave such nodes out, as `withMethod(\"auto\")` does" : ""));
  }

  /** A graph that follows sizes is not one of chance, even if its user asked for just that. */
  private Optional<String> meaning(Factor factor, int m) {
    Likeness likeness = new Likeness(statistics, m, settings.execution());
    if (likeness.isDecidedBySize()) {
      return settings.axes().get(m).distance().isPresent()
          ? Optional.empty()
          : Optional.of(
              Text.format(
                  "Levels and scales decide this graph: %.0f%% of the nodes are nearer to one of"
                      + " their own size than to the one they vary with. Use `withMethod(\"auto\")`"
                      + " or `withDistance(\"correlation\")`; if size is what you mean,"
                      + " `withDistance(\"values\")` ends this warning.",
                  100 * likeness.misledShare()));
    }
    if (likeness.couldBeChance(factor.laplacian())) {
      return Optional.of(
          "The edges are no stronger than chance: apart from anything that moves all nodes alike,"
              + " unrelated nodes with as many readings would give a graph like this.");
    }
    // Nodes whose values are close need not be correlated.
    return statistics.distance(m).equals(Distance.VALUES)
        ? Optional.empty()
        : unrelated(factor.axis(), likeness.withoutClearNeighbour(factor.laplacian()));
  }

  private static Optional<String> unrelated(Axis axis, List<Integer> nodes) {
    if (nodes.isEmpty()) {
      return Optional.empty();
    }
    boolean one = nodes.size() == 1;
    return Optional.of(
        Text.format(
            "%s not clearly rise and fall with any neighbour, so %s edges may mean nothing: %s.",
            Text.count(nodes.size(), "node") + (one ? " does" : " do"),
            one ? "its" : "their",
            Text.quoted(nodes.stream().map(axis::label).toList())));
  }
}
