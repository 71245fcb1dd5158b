package org.productgraph.app.session;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.productgraph.Factor;
import org.productgraph.LearnedGraph;
import org.productgraph.app.console.Console;
import org.productgraph.app.console.Table;
import org.productgraph.graph.Laplacian;
import org.productgraph.internal.Text;
import org.productgraph.io.ResultDirectory;
import org.productgraph.io.internal.FileHash;
import org.productgraph.io.internal.chart.LineChart;
import org.productgraph.problem.Status;

/** The result of a run: checked before the work, then written whole and shown to the user. */
public final class Output implements AutoCloseable {
  private static final int NOT_CONVERGED = 3;

  private final Session session;
  private final Path path;
  private final ResultDirectory directory;
  private final Stopwatch stopwatch = new Stopwatch();
  private final List<String> results = new ArrayList<>();
  private final Set<String> warnings = new LinkedHashSet<>();
  private boolean converged = true;

  public Output(Session session, Path path, Path... inputs) {
    this.session = session;
    this.path = path;
    directory = ResultDirectory.open(path, inputs);
  }

  public ResultDirectory directory() {
    return directory;
  }

  public Stopwatch stopwatch() {
    return stopwatch;
  }

  /** Adds the graph's files, and its table and warnings to what is shown. */
  public void addGraph(LearnedGraph graph) {
    directory.addGraph(graph, session.registry());
    Table table =
        new Table("axis", "nodes", "edges", "degree", "components", "beta", "gap", "status");
    for (Factor factor : graph.factors()) {
      Laplacian laplacian = factor.laplacian();
      Status status = factor.convergence().status();
      table.add(
          factor.axis().name(),
          laplacian.size(),
          laplacian.edgeCount(),
          Text.format("%.1f", 2.0 * laplacian.edgeCount() / laplacian.size()),
          laplacian.components().count(),
          Table.number(factor.parameters().getOrDefault("beta", Double.NaN)),
          status == Status.FIXED ? "" : Text.format("%.0e", factor.convergence().gap()),
          status.name().toLowerCase(Locale.ROOT).replace('_', '-'));
    }
    show(table.toString());
    graph.warnings().forEach(this::warn);
    converged &= graph.isConverged();
  }

  /** Adds a warning to what is shown. */
  public void warn(String warning) {
    warnings.add(warning);
  }

  /** Makes the run end with the status of one that has not converged. */
  public void markUnconverged() {
    converged = false;
  }

  /** Adds a chart as an SVG file. */
  public void addChart(String file, LineChart chart) {
    directory.addText(file, chart.toSvg());
  }

  /** Records what was read. */
  public void addInput(Input input) {
    directory.describe("input", input.describe());
  }

  /** Records a graph that was read. */
  public void addInput(Path file, Laplacian graph) {
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("file", file.toString());
    if (Files.isRegularFile(file)) {
      fields.put("sha256", FileHash.sha256(file));
    }
    fields.put("nodes", graph.size());
    fields.put("edges", graph.edgeCount());
    directory.describe("input", fields);
  }

  /** Adds a table as a CSV file, and to what is shown. */
  public void addTable(String file, Table table) {
    directory.addTable(file, table.rows());
    show(table.toString());
  }

  /** Adds text to what is shown once the result is written. */
  public void show(String text) {
    results.add(text);
  }

  /** Writes the result, shows it, and returns the exit status. */
  public int publish() {
    directory.describe("warnings", warnings);
    directory.describe("kernel", "none");
    directory.describe("seconds", stopwatch.seconds());
    directory.commit();
    Console console = session.console();
    for (String text : results) {
      console.info("");
      console.result(text);
    }
    warnings.forEach(console::warning);
    console.info("\nWrote " + path);
    return converged ? 0 : NOT_CONVERGED;
  }

  @Override
  public void close() {
    directory.close();
  }
}
