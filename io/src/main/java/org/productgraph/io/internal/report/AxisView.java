package org.productgraph.io.internal.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.productgraph.Factor;
import org.productgraph.graph.Edge;
import org.productgraph.graph.PairValues;
import org.productgraph.graph.SparseLaplacian;
import org.productgraph.internal.DisjointSets;
import org.productgraph.internal.PairList;
import org.productgraph.internal.Text;
import org.productgraph.internal.Vectors;
import org.productgraph.internal.laplacian.Subgraph;
import org.productgraph.io.internal.chart.LineChart;
import org.productgraph.metrics.GraphScore;

/** What the page needs to show one factor, cut to a size that a browser draws quickly. */
final class AxisView {
  private static final int MOST_NODES = 10_000;
  private static final int MOST_EDGES = 20_000;
  private static final int MOST_ERRORS = 2_000;

  private final Factor factor;
  private final List<String> notes = new ArrayList<>();

  /** The nodes that are drawn, ascending. */
  private final int[] nodes;

  AxisView(Factor factor) {
    this.factor = factor;
    int n = factor.axis().size();
    nodes = heaviest(factor.laplacian().degrees(), MOST_NODES);
    if (n > MOST_NODES) {
      notes.add(
          Text.format(
              "Only the %,d best connected of the %,d nodes are shown, with the edges among them.",
              MOST_NODES, n));
    }
  }

  /** Returns the positions of the largest values, in ascending order of position. */
  private static int[] heaviest(double[] values, int most) {
    double bar =
        values.length > most
            ? Vectors.select(values.clone(), values.length - most)
            : Double.NEGATIVE_INFINITY;
    IntStream above = IntStream.range(0, values.length).filter(k -> values[k] > bar);
    return IntStream.concat(above, IntStream.range(0, values.length).filter(k -> values[k] == bar))
        .limit(most)
        .sorted()
        .toArray();
  }

  private SparseLaplacian drawn(SparseLaplacian graph) {
    return nodes.length == graph.size() ? graph : Subgraph.induced(graph, nodes);
  }

  Map<String, Object> data(Optional<Positions> positions, Optional<Factor> truth) {
    Colouring clusters = new Colouring(factor);
    double[] eigenvalues = clusters.eigenvalues();
    Map<String, Object> data = new LinkedHashMap<>();
    data.put("name", factor.axis().name());
    factor.distance().ifPresent(distance -> data.put("distance", distance));
    factor.reason().ifPresent(reason -> data.put("reason", reason));
    data.put("labels", Arrays.stream(nodes).mapToObj(factor.axis()::label).toList());
    data.put("clusters", Arrays.stream(nodes).map(node -> clusters.labels[node]).toArray());
    factor
        .confidence()
        .ifPresent(
            shares ->
                data.put(
                    "confidences",
                    Arrays.stream(nodes).mapToDouble(node -> shares[node]).toArray()));
    data.put("colouring", clusters.caption);
    addEdges(data);
    if (eigenvalues.length > 2) {
      LineChart chart =
          new LineChart(
              "Lowest eigenvalues",
              new LineChart.Side("number", false),
              new LineChart.Side("eigenvalue", false));
      IntStream.range(0, eigenvalues.length)
          .forEach(k -> chart.add("eigenvalue", k + 1, eigenvalues[k]));
      data.put("spectrum", chart.toSvg());
      data.put("suggestion", clusters.suggestion());
    }
    positions.ifPresent(
        places -> {
          data.put(
              "positions",
              new TreeMap<>(
                  Map.of(
                      "x",
                      Arrays.stream(nodes).mapToDouble(node -> places.x()[node]).toArray(),
                      "y",
                      Arrays.stream(nodes).mapToDouble(node -> places.y()[node]).toArray())));
          long absent = Arrays.stream(places.x()).filter(Double::isNaN).count();
          notes.add(
              "Nodes are at their given positions."
                  + (absent > 0
                      ? " A row at the bottom has the "
                          + Text.count(absent, "node")
                          + " without one."
                      : ""));
        });
    truth.ifPresent(
        real ->
            data.put(
                "truth", errors(real.laplacian().normalized(), factor.laplacian().normalized())));
    if (nodes.length > 60) {
      notes.add("Labels appear where there is room: zoom in, or search.");
    }
    data.put("notes", notes);
    return data;
  }

  /** Adds the edges, heaviest first, and the components of just those. */
  private void addEdges(Map<String, Object> data) {
    PairList edges = new PairList();
    drawn(factor.laplacian()).forEachEdge(edges::add);
    double[] weights = edges.values();
    int[] sources = edges.sources();
    int[] targets = edges.targets();
    int[] kept = heaviest(weights, MOST_EDGES);
    int[] order =
        Arrays.stream(Vectors.order(Arrays.stream(kept).mapToDouble(e -> -weights[e]).toArray()))
            .map(rank -> kept[rank])
            .toArray();
    if (order.length < weights.length) {
      notes.add(
          Text.format(
              "Only the heaviest %,d of %,d edges are shown, in the drawing and the heat map.",
              order.length, weights.length));
    }
    DMatrixRMaj signed = factor.precision().orElse(null);
    if (signed != null) {
      notes.add(
          "This is a signed precision matrix. The drawing has the sizes of its entries; a negative"
              + " weight in the table is a negative partial correlation.");
    }
    DisjointSets pieces = new DisjointSets(nodes.length);
    Arrays.stream(order).forEach(e -> pieces.join(sources[e], targets[e]));
    data.put("components", pieces.roots());
    data.put("edgeCount", factor.laplacian().edgeCount());
    data.put("sources", Arrays.stream(order).map(e -> sources[e]).toArray());
    data.put("targets", Arrays.stream(order).map(e -> targets[e]).toArray());
    data.put(
        "weights",
        Arrays.stream(order)
            .mapToDouble(
                e ->
                    signed == null ? weights[e] : -signed.get(nodes[sources[e]], nodes[targets[e]]))
            .toArray());
    if (factor.signs().isPresent()) {
      PairValues signs = factor.signs().get();
      notes.add("An edge of sign -1, drawn dotted, links nodes that mirror each other.");
      data.put(
          "signs",
          Arrays.stream(order)
              .map(e -> (int) signs.get(nodes[sources[e]], nodes[targets[e]]))
              .toArray());
    }
    if (factor.stability().isPresent()) {
      data.put(
          "stabilities",
          Arrays.stream(order).mapToDouble(e -> stability(sources[e], targets[e])).toArray());
    }
  }

  /** Returns the stability of a pair of drawn nodes; NaN if the factor has none. */
  private double stability(int source, int target) {
    return factor
        .stability()
        .map(shares -> shares.get(nodes[source], nodes[target]))
        .orElse(Double.NaN);
  }

  private Map<String, Object> errors(SparseLaplacian truth, SparseLaplacian estimate) {
    Map<String, Object> errors = new LinkedHashMap<>();
    addLacking(errors, "missed", drawn(truth), drawn(estimate));
    addLacking(errors, "spurious", drawn(estimate), drawn(truth));
    return errors;
  }

  private void addLacking(
      Map<String, Object> errors, String kind, SparseLaplacian having, SparseLaplacian lacking) {
    List<Edge> edges =
        having.edges().stream()
            .filter(
                edge ->
                    edge.weight() > GraphScore.THRESHOLD
                        && lacking.weight(edge.source(), edge.target()) <= GraphScore.THRESHOLD)
            .sorted(Comparator.comparingDouble(edge -> -edge.weight()))
            .toList();
    errors.put(
        kind,
        edges.stream()
            .limit(MOST_ERRORS)
            .map(
                edge ->
                    List.of(
                        edge.source(),
                        edge.target(),
                        edge.weight(),
                        stability(edge.source(), edge.target())))
            .toList());
    errors.put(kind + "Count", edges.size());
    if (edges.size() > MOST_ERRORS) {
      notes.add(
          Text.format(
              "Only the heaviest %,d of the %,d %s edges can be marked.",
              MOST_ERRORS, edges.size(), kind));
    }
  }
}
