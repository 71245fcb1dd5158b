package org.productgraph.app.session;

import jakarta.inject.Inject;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.productgraph.Factor;
import org.productgraph.LearnedGraph;
import org.productgraph.app.console.Console;
import org.productgraph.app.console.Remedies;
import org.productgraph.app.console.Table;
import org.productgraph.app.options.CommonOptions;
import org.productgraph.app.options.PerAxis;
import org.productgraph.graph.Laplacian;
import org.productgraph.internal.Parallel;
import org.productgraph.internal.Text;
import org.productgraph.io.ResultDirectory;
import org.productgraph.io.internal.chart.LineChart;
import org.productgraph.io.internal.report.Positions;
import org.productgraph.io.internal.report.Report;
import org.productgraph.io.internal.result.Summary;
import org.productgraph.io.options.ReadOptions;
import org.productgraph.plugin.Registry;
import org.productgraph.problem.Status;
import org.productgraph.run.Execution;
import org.productgraph.signal.Axis;

/** The result of a run: checked before the work, then written whole and shown to the user. */
public final class Output implements AutoCloseable {
  private static final int NOT_CONVERGED = 3;

  private final CommonOptions options;
  private final Path path;
  private final Registry registry;
  private final Execution execution;
  private final Console console;
  private final ResultDirectory directory;
  private final Report report = new Report();
  private final Stopwatch stopwatch;
  private final List<String> results = new ArrayList<>();
  private final List<String> choices = new ArrayList<>();
  private final Set<String> warnings = new LinkedHashSet<>();
  private @Nullable LearnedGraph graph;
  private String title;
  private boolean converged = true;

  @Inject
  Output(
      Invocation run,
      ResultDirectory directory,
      Registry registry,
      Execution execution,
      Console console,
      Stopwatch stopwatch) {
    options = run.options();
    path = run.out();
    title = "pgl " + run.command();
    this.directory = directory;
    this.registry = registry;
    this.execution = execution;
    this.console = console;
    this.stopwatch = stopwatch;
  }

  public ResultDirectory directory() {
    return directory;
  }

  public Report report() {
    return report;
  }

  public Stopwatch stopwatch() {
    return stopwatch;
  }

  /** Reads the positions for the report, so that a bad file stops the run before its work. */
  public void expect(List<Axis> axes) {
    PerAxis files = new PerAxis("--coords", options.coords, axes);
    for (Axis axis : axes) {
      files
          .text(axis.name())
          .ifPresent(
              file ->
                  report.setPositions(
                      axis.name(),
                      Positions.read(
                          Path.of(file), axis, ReadOptions.defaults().withRegistry(registry))));
    }
  }

  /** Records what was read, in a sentence for the report and fields for the summary. */
  public void addInput(Path file, String sentence, Map<String, Object> fields) {
    title += ": " + Objects.requireNonNullElse(file.getFileName(), file);
    report.addFact(sentence);
    directory.describe("input", fields);
  }

  /** Makes a graph the result, and shows its table and warnings. */
  public void addGraph(LearnedGraph learned) {
    LearnedGraph result = learned.withRewordedWarnings(Remedies::asOptions);
    graph = result;
    report.setGraph(result);
    Table table =
        new Table("axis", "nodes", "edges", "degree", "components", "beta", "gap", "status");
    for (Factor factor : result.factors()) {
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
          Summary.word(status));
    }
    results.add(table.toString());

    for (Factor factor : result.factors()) {
      factor
          .reason()
          .ifPresent(
              reason ->
                  choices.add(
                      Text.format(
                          "%s: the distance is %s. %s",
                          factor.axis().name(), factor.distance().orElse("its own"), reason)));
    }
    choices.addAll(result.choices());

    result.warnings().forEach(this::warn);
    converged &= result.isConverged();
  }

  /** Draws a graph in the report, without making it the result. */
  public void draw(LearnedGraph shown) {
    report.setGraph(shown.withRewordedWarnings(Remedies::asOptions));
  }

  /** Scores a graph against the truth, whose missed and spurious edges the report then shows. */
  public void addScores(LearnedGraph estimate, LearnedGraph truth) {
    addTable("scores.csv", "Scores against the truth", new Scores(estimate, truth).table());
    report.setTruth(Scores.align(estimate.factors(), truth));
  }

  public void warn(String warning) {
    String reworded = Remedies.asOptions(warning);
    warnings.add(reworded);
    report.addWarning(reworded);
  }

  /** Makes the run end with the status of one that has not converged. */
  public void markUnconverged() {
    converged = false;
  }

  /** Adds a chart, as an SVG file and to the report. */
  public void addChart(String file, LineChart chart) {
    directory.addText(file, chart.toSvg());
    report.addChart(chart);
  }

  /** Adds a table, as a CSV file, to the report and to what is shown. */
  public void addTable(String file, String heading, Table table) {
    directory.addTable(file, table.rows());
    report.addTable(heading, table.rows());
    results.add(table.toString());
  }

  /** Adds a sentence to the report and to what is shown. */
  public void show(String sentence) {
    report.addFact(sentence);
    results.add(sentence);
  }

  /** Writes the result, shows it, and returns the exit status. */
  public int publish() {
    boolean pictures = !options.noReport;
    Parallel.forEach(
        pictures ? 2 : 1,
        execution,
        (worker, task) -> {
          if (task == 1) {
            directory.addText(Report.FILE, report.render(title));
          } else if (graph != null) {
            directory.addGraph(graph, registry, execution);
          }
        });
    directory.describe("warnings", warnings);
    directory.describe("kernel", "none");
    directory.describe("seconds", stopwatch.seconds());
    directory.commit();

    for (String text : results) {
      console.info("");
      console.result(text);
    }
    if (!choices.isEmpty()) {
      console.info("\n" + String.join("\n", choices));
    }
    warnings.forEach(console::warning);
    console.info(
        "\nWrote "
            + path
            + (pictures ? "; open " + path.resolve(Report.FILE) + " to see it." : "."));
    return converged ? 0 : NOT_CONVERGED;
  }

  @Override
  public void close() {
    directory.close();
  }
}
