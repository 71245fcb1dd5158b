package org.productgraph.internal.checks;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.productgraph.graph.Laplacian;
import org.productgraph.internal.Extremes;
import org.productgraph.internal.Text;
import org.productgraph.run.Execution;
import org.productgraph.signal.Axis;
import org.productgraph.signal.Distance;
import org.productgraph.signal.Statistics;

/** Warns, whatever the method, where the data makes a graph mean less than it seems to. */
public final class DataChecks {
  private final Statistics statistics;
  private final Execution execution;
  private final Map<Integer, Overlooked> overlooked = new HashMap<>();

  public DataChecks(Statistics statistics, Execution execution) {
    this.statistics = statistics;
    this.execution = execution;
  }

  private Overlooked overlooked(int m) {
    return overlooked.computeIfAbsent(m, axis -> new Overlooked(statistics, axis, execution));
  }

  /**
   * How the nodes of a graph were compared.
   *
   * @param byValues whether their levels and scales counted
   * @param chosen whether the user named the distance
   * @param opposites whether nodes that mirror each other counted as related
   */
  public record Comparison(boolean byValues, boolean chosen, boolean opposites) {}

  /** Names the values that may mark gaps. */
  public List<String> markers() {
    return statistics.suspectedMarkers().entrySet().stream()
        .map(marker -> Extremes.warning(marker.getKey(), marker.getValue()))
        .toList();
  }

  /**
   * Names the constant nodes of an axis.
   *
   * @param linked whether any of them may have an edge
   */
  public Optional<String> constantNodes(int m, boolean linked) {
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

  /**
   * Says what is wrong with the graph of an axis. One that follows sizes is not one of chance, even
   * if its user asked for just that.
   */
  public Optional<String> meaning(int m, Laplacian graph, Comparison comparison) {
    Likeness likeness = new Likeness(statistics, m, comparison.opposites(), execution);
    double misled = comparison.byValues() ? likeness.misledShare() : 0;
    if (misled >= Sizes.DECIDING) {
      return comparison.chosen()
          ? Optional.empty()
          : Optional.of(
              Text.format(
                  "Levels and scales decide this graph: %.0f%% of the nodes are nearer to one of"
                      + " their own size than to the one they vary with. Use `withMethod(\"auto\")`"
                      + " or `withDistance(\"correlation\")`; if size is what you mean,"
                      + " `withDistance(\"values\")` ends this warning.",
                  100 * misled));
    }
    if (likeness.couldBeChance(graph)) {
      return Optional.of(
          "The edges are no stronger than chance: apart from anything that moves all nodes alike,"
              + " unrelated nodes with as many readings would give a graph like this.");
    }
    // Nodes whose values are close need not be correlated.
    return comparison.byValues()
        ? Optional.empty()
        : unrelated(statistics.axes().get(m), likeness.withoutClearNeighbour(graph));
  }

  /** Warns if totals drive the graph of an axis. */
  public Optional<String> totals(int m) {
    if (!statistics.areCounts() || !overlooked(m).followsOneFactor()) {
      return Optional.empty();
    }
    Optional<Axis> holder =
        statistics.axes().stream()
            .filter(axis -> statistics.samples() == 1 && !axis.equals(statistics.axes().get(m)))
            .findFirst();
    return Optional.of(
        Text.format(
            "Totals drive this graph: the values are counts, and most nodes are related only in"
                + " that all of them rise and fall together. If each %s has a total of its own,"
                + " such as a depth of sequencing, remove its effect with `%s`.",
            holder.map(axis -> "node of '" + axis.name() + "'").orElse("sample"),
            holder
                .map(axis -> "Counts.perNode(signals, \"" + axis.name() + "\")")
                .orElse("Counts.perSample")));
  }

  /** Warns if the graph of an axis passes over strong negative correlations. */
  public Optional<String> opposites(int m) {
    Axis axis = statistics.axes().get(m);
    return overlooked(m).opposites().stream()
        .findFirst()
        .map(
            pair ->
                Text.format(
                    "Strong negative correlations are passed over: %s moves against %s (%.2f)"
                        + " more than it moves with any node. To link nodes that mirror each"
                        + " other, use `withOpposites(\"%s\")`.",
                    Text.quoted(axis.label(pair[0])),
                    Text.quoted(axis.label(pair[1])),
                    Correlations.of(statistics.standardizedDistances(m).get(pair[0], pair[1])),
                    axis.name()));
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
