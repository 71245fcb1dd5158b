package org.productgraph.app.experiment;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.productgraph.LearnedGraph;
import org.productgraph.ProductGraphLearner;
import org.productgraph.app.console.Table;
import org.productgraph.app.session.Output;
import org.productgraph.app.session.Scores;
import org.productgraph.internal.Text;
import org.productgraph.io.internal.chart.LineChart;
import org.productgraph.io.internal.report.Report;
import org.productgraph.run.InvalidInputException;
import org.productgraph.signal.Signals;

/**
 * Several methods on one data set. A method that refuses the data gets a warning and an empty row.
 */
public final class Comparison {
  private final Signals signals;
  private final Optional<LearnedGraph> truth;
  private final HeldOutError heldOut;
  private final Output output;
  private final LineChart convergence = Report.convergenceChart();
  private @Nullable LearnedGraph best;
  private double lowestError = Double.POSITIVE_INFINITY;

  public Comparison(Signals signals, Optional<LearnedGraph> truth, long seed, Output output) {
    this.signals = signals;
    this.truth = truth;
    this.output = output;
    heldOut = new HeldOutError(signals, seed);
  }

  /**
   * Adds the table to the output, and returns it. Edges and scores are those of the whole product.
   */
  public Table run(Map<String, ProductGraphLearner> learners) {
    List<String> header = new ArrayList<>(List.of("method", "edges", "seconds", "held-out error"));
    header.addAll(truth.isPresent() ? List.of("F-score", "relative error", "NMI") : List.of());
    header.add("status");
    Table table = new Table(header.toArray(new String[0]));
    List<InvalidInputException> refusals = new ArrayList<>();
    learners.forEach(
        (name, learner) -> {
          List<Object> row = new ArrayList<>(List.of(name));
          try {
            row.addAll(measure(name, learner));
          } catch (InvalidInputException e) {
            refusals.add(e);
            output.warn(name + " did not run: " + e.getMessage());
            row.addAll(Collections.nCopies(header.size() - 2, ""));
            row.add("refused");
          }
          table.add(row.toArray());
        });
    if (refusals.size() == learners.size()) {
      throw refusals.get(0);
    }
    output.addTable("comparison.csv", "Methods", table);
    if (!convergence.isEmpty()) {
      output.addChart("convergence.svg", convergence);
    }
    if (best != null) {
      LearnedGraph shown = best;
      output
          .report()
          .addFact(
              "The graphs below are those of "
                  + shown.method()
                  + ", which has the lowest held-out error.");
      output.draw(shown);
      truth.ifPresent(real -> output.report().setTruth(Scores.align(shown.factors(), real)));
    }
    return table;
  }

  private List<Object> measure(String name, ProductGraphLearner learner) {
    long start = System.nanoTime();
    LearnedGraph graph = learner.learn(signals);
    double seconds = (System.nanoTime() - start) / 1e9;
    double error = heldOutError(name, learner);
    if (error < lowestError) {
      best = graph;
      lowestError = error;
    }
    Report.addHistory(convergence, name, graph.factors().get(0).convergence());
    long edges = graph.product().edgeCount();
    List<Object> cells =
        new ArrayList<>(List.of(edges, Text.format("%.2f", seconds), Table.score(error)));
    truth
        .map(real -> new Scores(graph, real).overall())
        .ifPresent(
            score -> {
              boolean laplacian = edges > 0 && graph.factors().get(0).precision().isEmpty();
              cells.addAll(
                  List.of(
                      Table.score(edges > 0 ? score.edges().fScore() : Double.NaN),
                      Table.score(laplacian ? score.edges().relativeError() : Double.NaN),
                      Table.score(score.nmi())));
            });
    cells.add(graph.isConverged() ? "converged" : "not converged");
    if (!graph.isConverged()) {
      output.markUnconverged();
    }
    graph.warnings().forEach(warning -> output.warn(name + ", " + warning));
    return cells;
  }

  private double heldOutError(String name, ProductGraphLearner learner) {
    try {
      return heldOut.score(learner.withDataChecks(false).learn(heldOut.training()));
    } catch (InvalidInputException e) {
      output.warn(name + " has no held-out error: " + e.getMessage());
      return Double.NaN;
    }
  }
}
