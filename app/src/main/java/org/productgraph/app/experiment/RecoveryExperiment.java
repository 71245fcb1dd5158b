package org.productgraph.app.experiment;

import java.util.List;
import java.util.Locale;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.productgraph.LearnedGraph;
import org.productgraph.app.console.Table;
import org.productgraph.app.session.Scores;
import org.productgraph.io.internal.chart.LineChart;
import org.productgraph.signal.Signals;
import org.productgraph.solvers.Factorizer;

/**
 * The paper's F-score curves: how well each method finds two community graphs as the samples grow.
 */
public final class RecoveryExperiment {
  private static final List<String> GRAPHS = List.of("P", "Q", "product");

  /**
   * BiGLasso's penalty is the best of these, in hindsight, as the paper's betas are tuned to the
   * truth.
   */
  private static final double[] PENALTIES = {0.1, 0.2, 0.4, 0.8, 1.6, 3.2};

  private final ExperimentContext context;
  private final LearnedGraph truth;

  public RecoveryExperiment(ExperimentContext context) {
    this.context = context;
    truth = context.truth("community-graphs.mat", new int[] {10, 15}, new int[] {1, 1});
  }

  public void run() {
    int[] sizes = {10, 50, 250, 500, 1000, 2000, 5000};
    int trials = context.quick() ? 2 : 10;
    Table table = new Table("method", "samples", "F-score P", "F-score Q", "F-score product");
    List<LineChart> charts =
        GRAPHS.stream()
            .map(
                graph ->
                    new LineChart(
                        "F-score of "
                            + (graph.equals("product") ? "the product" : "factor " + graph),
                        new LineChart.Side("samples", true),
                        new LineChart.Side("F-score", false)))
            .toList();
    for (int k = 0; k < sizes.length; k++) {
      int samples = sizes[k];
      MeanScores means = new MeanScores();
      for (int trial = 0; trial < trials; trial++) {
        context
            .execution()
            .report("F-score curves", (long) k * trials + trial, (long) sizes.length * trials);
        score(context.draw(truth, samples, trial), means);
      }
      means
          .bestOfEach()
          .forEach(
              (method, scores) -> {
                table.add(
                    method,
                    samples,
                    Table.score(scores[0]),
                    Table.score(scores[1]),
                    Table.score(scores[2]));
                IntStream.range(0, 3)
                    .forEach(graph -> charts.get(graph).add(method, samples, scores[graph]));
              });
    }
    context.output().addTable("f-scores.csv", "F-scores", table);
    IntStream.range(0, 3)
        .forEach(
            graph ->
                context
                    .output()
                    .addChart(
                        "f-score-" + GRAPHS.get(graph).toLowerCase(Locale.ROOT) + ".svg",
                        charts.get(graph)));
  }

  private void score(Signals signals, MeanScores means) {
    BiConsumer<String, LearnedGraph> add =
        (name, graph) ->
            means.add(
                name, new Scores(context.checked(graph), truth), score -> score.edges().fScore());
    add.accept(
        "pgl", context.method("pgl").withBeta("axis1", 0.2).withBeta("axis2", 0.3).learn(signals));
    add.accept("mle", context.method("mle").learn(signals));
    for (double beta : new double[] {0.1, 0.2, 0.4, 0.8, 1.5}) {
      LearnedGraph whole = context.method("gl").withBeta(beta).learn(signals);
      add.accept("gl@" + beta, whole);
      add.accept("kronfact of gl@" + beta, context.factorize(Factorizer.defaults(), whole, truth));
    }
    for (double penalty : PENALTIES) {
      for (String method : List.of("biglasso", "projected-biglasso")) {
        add.accept(
            method + "@" + penalty,
            context
                .method(method + ":alpha=" + penalty / Math.sqrt(signals.samples()))
                .learn(signals));
      }
    }
  }
}
