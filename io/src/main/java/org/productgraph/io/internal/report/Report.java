package org.productgraph.io.internal.report;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.productgraph.Factor;
import org.productgraph.LearnedGraph;
import org.productgraph.SelectionScore;
import org.productgraph.io.internal.chart.LineChart;
import org.productgraph.io.internal.result.Summary;
import org.productgraph.problem.Convergence;

/** Collects what a report shows. Nothing is computed until it is rendered. */
public final class Report {
  public static final String FILE = "report.html";

  private final List<String> facts = new ArrayList<>();
  private final Set<String> warnings = new LinkedHashSet<>();
  private final List<Map<String, Object>> tables = new ArrayList<>();
  private final List<LineChart> charts = new ArrayList<>();
  private final Map<String, Positions> positions = new HashMap<>();
  private List<Factor> truth = List.of();
  private @Nullable LearnedGraph graph;
  private @Nullable SeriesView series;

  /** Adds a sentence to the opening. */
  public void addFact(String sentence) {
    facts.add(sentence);
  }

  public void addWarning(String warning) {
    warnings.add(warning);
  }

  /** Adds a table, whose first row is the header. */
  public void addTable(String title, List<List<String>> rows) {
    tables.add(new TreeMap<>(Map.of("title", title, "rows", rows)));
  }

  public void addChart(LineChart chart) {
    charts.add(chart);
  }

  public void setGraph(LearnedGraph graph) {
    this.graph = graph;
    facts.addAll(Sentences.of(graph));
    facts.addAll(graph.choices());
    warnings.addAll(graph.warnings());
  }

  /** Sets the true factors, in the axis and node order of the graph. */
  public void setTruth(List<Factor> truth) {
    this.truth = truth;
  }

  public void setPositions(String axis, Positions places) {
    positions.put(axis, places);
  }

  public void setSeries(SeriesView series) {
    this.series = series;
  }

  /** Returns the page. */
  public String render(String title) {
    List<Factor> factors = graph == null ? List.of() : graph.factors();
    Map<String, Object> data = new LinkedHashMap<>();
    data.put("title", title);
    data.put("version", Summary.version());
    data.put("facts", facts);
    data.put("warnings", warnings);
    data.put("tables", tables);
    data.put("charts", charts.stream().map(LineChart::toSvg).toList());
    data.put(
        "axes",
        IntStream.range(0, factors.size())
            .mapToObj(
                m ->
                    new AxisView(factors.get(m))
                        .data(
                            Optional.ofNullable(positions.get(factors.get(m).axis().name())),
                            truth.stream().skip(m).findFirst()))
            .toList());
    data.put(
        "diagnostics",
        graph == null
            ? List.of()
            : diagnostics(graph).stream()
                .filter(chart -> !chart.isEmpty())
                .map(LineChart::toSvg)
                .toList());
    if (series != null) {
      data.put("series", series.data());
    }
    return Page.of(data);
  }

  private static List<LineChart> diagnostics(LearnedGraph graph) {
    LineChart history = convergenceChart();
    graph
        .factors()
        .forEach(factor -> addHistory(history, factor.axis().name(), factor.convergence()));
    LineChart selection =
        new LineChart(
            "Models chosen among",
            new LineChart.Side("edges", false),
            new LineChart.Side("BIC above the lowest", false));
    double lowest = graph.selection().stream().mapToDouble(SelectionScore::bic).min().orElse(0);
    graph
        .selection()
        .forEach(score -> selection.add("BIC", (double) score.edges(), score.bic() - lowest));
    return List.of(history, selection);
  }

  /** Returns an empty chart for {@link #addHistory}. */
  public static LineChart convergenceChart() {
    return new LineChart(
        "Convergence", new LineChart.Side("step", false), new LineChart.Side("error", true));
  }

  /**
   * Adds a solve's errors, ending with its gap. A long history is thinned, and its name says so.
   */
  public static void addHistory(LineChart chart, String name, Convergence convergence) {
    List<Double> errors = convergence.history();
    int step = 1 + errors.size() / 500;
    String line = step == 1 ? name : name + " (1 step in " + step + ")";
    for (int k = 0; k < errors.size(); k += step) {
      chart.add(line, k, Math.max(1e-16, errors.get(k)));
    }
    if (!errors.isEmpty()) {
      chart.add(line, errors.size(), Math.max(1e-16, Math.min(1e16, convergence.gap())));
    }
  }
}
