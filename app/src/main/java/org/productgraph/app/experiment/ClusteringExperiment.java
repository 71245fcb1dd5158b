package org.productgraph.app.experiment;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.productgraph.Factor;
import org.productgraph.LearnedGraph;
import org.productgraph.ProductGraphLearner;
import org.productgraph.app.console.Table;
import org.productgraph.app.session.Scores;
import org.productgraph.io.internal.chart.LineChart;
import org.productgraph.problem.SolverOptions;
import org.productgraph.signal.Signals;
import org.productgraph.solvers.Factorizer;
import org.productgraph.solvers.internal.graph.cluster.FactorClusters;

/** The paper's NMI table and convergence curves, on factors of 4 and 3 components. */
public final class ClusteringExperiment {
  private static final int SAMPLES = 1000;
  private static final Factorizer RANKED =
      Factorizer.defaults().withComponents("axis1", 4).withComponents("axis2", 3);

  private final ExperimentContext context;
  private final LearnedGraph truth;

  public ClusteringExperiment(ExperimentContext context) {
    this.context = context;
    truth = context.truth("component-graphs.mat", new int[] {20, 15}, new int[] {4, 3});
  }

  private ProductGraphLearner clustering(String method) {
    return context.method(method).withComponents("axis1", 4).withComponents("axis2", 3);
  }

  private ProductGraphLearner papersScheme() {
    return clustering("pgl")
        .withBeta(0.25)
        .withGamma("axis1", 0.7)
        .withGamma("axis2", 0.5)
        .withSolver("cyclic-eigen:start=relaxed");
  }

  public void run() {
    int trials = context.quick() ? 1 : 20;
    MeanScores means = new MeanScores();
    for (int trial = 0; trial < trials; trial++) {
      context.execution().report("NMI table", trial, trials);
      score(context.draw(truth, SAMPLES, trial), means);
    }
    Table table = new Table("method", "NMI P", "NMI Q", "NMI product");
    means
        .bestOfEach()
        .forEach(
            (method, nmi) ->
                table.add(method, Table.score(nmi[0]), Table.score(nmi[1]), Table.score(nmi[2])));
    context.output().addTable("nmi.csv", "Clustering", table);
    plotConvergence(context.draw(truth, SAMPLES, 0));
  }

  private void score(Signals signals, MeanScores means) {
    BiConsumer<String, LearnedGraph> add =
        (name, graph) ->
            means.add(name, new Scores(context.checked(graph), truth), Scores.Score::nmi);
    List<Factor> plain = context.method("pgl").withBeta(0.25).learn(signals).factors();
    add.accept(
        "pgl, then k-means",
        LearnedGraph.of(
            "pgl",
            IntStream.range(0, 2)
                .mapToObj(m -> FactorClusters.of(plain.get(m), 4 - m, 0, context.execution()))
                .toList()));
    add.accept(
        "rpgl, its start alone",
        clustering("pgl").withSolver("cyclic-eigen:cycles=0").learn(signals));
    add.accept("rpgl", clustering("pgl").learn(signals));
    add.accept("rpgl, the paper's scheme", papersScheme().learn(signals));
    for (String method : List.of("mle", "spectral", "k-means", "projected-biglasso")) {
      add.accept(method, clustering(method).learn(signals));
    }
    add.accept("r-kronfact of the truth", context.factorize(RANKED, truth, truth));
    for (String method : List.of("gl", "sgl")) {
      LearnedGraph whole = clustering(method).learn(signals);
      add.accept(method, whole);
      // The paper's gamma runs even where the estimate is already in too many pieces.
      add.accept(
          "r-kronfact of " + method,
          context.factorize(RANKED.withGamma("axis1", 100).withGamma("axis2", 100), whole, truth));
    }
  }

  private void plotConvergence(Signals signals) {
    Factorizer fixed =
        RANKED
            .withGamma("axis1", 10)
            .withGamma("axis2", 10)
            .withSolverOptions(SolverOptions.defaults().withSolver("cyclic-eigen:start=relaxed"));
    Map<String, LearnedGraph> runs = new LinkedHashMap<>();
    runs.put("rpgl", context.checked(papersScheme().learn(signals)));
    runs.put(
        "r-kronfact of gl",
        context.factorize(fixed, context.method("gl").withBeta(1.5).learn(signals), truth));
    Table table = new Table("method", "cycle", "error");
    LineChart chart =
        new LineChart(
            "Convergence of the paper's scheme",
            new LineChart.Side("cycle", false),
            new LineChart.Side("relative squared change", true));
    runs.forEach(
        (method, graph) -> {
          List<List<Double>> histories =
              graph.factors().stream().map(factor -> factor.convergence().history()).toList();
          for (int k = 0; k < Math.max(histories.get(0).size(), histories.get(1).size()); k++) {
            int cycle = k;
            double error =
                histories.stream()
                    .mapToDouble(history -> cycle < history.size() ? history.get(cycle) : 0)
                    .sum();
            table.add(method, cycle + 1, Table.number(error));
            chart.add(method, cycle + 1, error);
          }
        });
    context.output().directory().addTable("convergence.csv", table.rows());
    context.output().addChart("convergence.svg", chart);
  }
}
