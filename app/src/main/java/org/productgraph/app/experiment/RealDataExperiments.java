package org.productgraph.app.experiment;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.productgraph.Factor;
import org.productgraph.LearnedGraph;
import org.productgraph.ProductGraphLearner;
import org.productgraph.app.console.Table;
import org.productgraph.graph.Edge;
import org.productgraph.graph.SparseLaplacian;
import org.productgraph.internal.Vectors;
import org.productgraph.io.DataFile;
import org.productgraph.io.options.ReadOptions;
import org.productgraph.signal.Axis;
import org.productgraph.signal.Signals;
import org.productgraph.signal.Statistics;
import org.productgraph.signal.TransformedSignals;
import org.productgraph.solvers.Restoration;
import org.productgraph.solvers.SignalRestorer;

/** The paper's experiments on COIL-20 and on air quality. */
public record RealDataExperiments(ExperimentContext context) {
  public void run() {
    context.file("coil.mat").ifPresent(this::coil);
    context
        .file("air-quality-train.csv")
        .ifPresent(
            train ->
                context.file("air-quality-test.csv").ifPresent(test -> airQuality(train, test)));
  }

  private void coil(Path file) {
    try (DataFile data =
        DataFile.open(
            file,
            ReadOptions.defaults()
                .withReaderArgument("variable", "X")
                .withShape(16384, 36, 10)
                .withDims("pixel", "view", "object")
                .withSample("pixel"))) {
      Statistics statistics = Statistics.of(data.signals(), context.execution());
      Table table =
          new Table(
              "COIL-20",
              "view edges",
              "ring edges found",
              "ring edges in the heaviest 36",
              "view groups",
              "object groups");
      for (String method : List.of("pgl", "mle")) {
        List<Edge> edges =
            new ArrayList<>(
                context
                    .checked(context.method(method).learn(statistics))
                    .factor("view")
                    .laplacian()
                    .edges());
        edges.sort(Comparator.comparingDouble(edge -> -edge.weight()));
        Predicate<Edge> ring =
            edge -> edge.target() - edge.source() == 1 || edge.target() - edge.source() == 35;
        LearnedGraph groups =
            context.checked(
                context
                    .method(method)
                    .withComponents("view", 5)
                    .withComponents("object", 3)
                    .learn(statistics));
        table.add(
            method,
            edges.size(),
            edges.stream().filter(ring).count(),
            edges.stream().limit(36).filter(ring).count(),
            letters(groups.factor("view")),
            letters(groups.factor("object")));
      }
      context.output().addTable("coil.csv", "COIL-20", table);
    }
  }

  /** Spells each node's cluster as a letter. */
  private static String letters(Factor factor) {
    return Arrays.stream(factor.clusters().labels())
        .mapToObj(label -> Character.toString('a' + label))
        .collect(Collectors.joining());
  }

  private void airQuality(Path train, Path test) {
    ReadOptions byMonth =
        ReadOptions.defaults().withAxes("station", "month").withSample("day").withValue("pm25");
    ReadOptions byDay = ReadOptions.defaults().withAxes("station", "t").withValue("pm25");
    SignalRestorer paper =
        SignalRestorer.defaults()
            .withAlpha("station", 5.1e-4)
            .withAlpha("month", 1e-4)
            .withRidge(1e-6);
    Table table = new Table("air quality", "RMSE", "MAE", "normalised squared error");
    try (DataFile months = DataFile.open(train, byMonth);
        DataFile days = DataFile.open(train, byDay);
        DataFile held = DataFile.open(test, byDay)) {
      Signals readings = days.signals();
      BiConsumer<String, Restoration> add =
          (name, filled) -> {
            context.checked(filled.graph());
            addErrors(table, name, filled.signals(), held.signals());
          };
      add.accept(
          "10-nearest-neighbour graphs",
          paper
              .withPaperFormulation(1)
              .withLearner(context.method("knn:k=10"))
              .impute(months.signals()));
      add.accept(
          "the paper's formulation",
          paper
              .withPaperFormulation(100)
              .withLearner(context.method("pgl"))
              .impute(months.signals()));
      for (String method : List.of("pgl", "mle")) {
        ProductGraphLearner learner =
            context
                .method(method)
                .withFixed("t", SparseLaplacian.chain(readings.axes().get(1).size()));
        if (method.equals("pgl") || !context.quick()) {
          add.accept(
              "impute --log --fix t=chain, " + method,
              SignalRestorer.defaults()
                  .withLearner(learner)
                  .impute(TransformedSignals.log(readings)));
        }
      }
    }
    context.output().addTable("air-quality.csv", "Air quality", table);
  }

  /**
   * The estimates are by station and t, or by station and month with a sample for each of 30 days.
   */
  private static void addErrors(Table table, String name, Signals estimates, Signals held) {
    double[][] samples =
        IntStream.range(0, estimates.samples())
            .mapToObj(estimates::sample)
            .toArray(double[][]::new);
    List<String> stations = estimates.axes().get(0).labels();
    Axis times = held.axes().get(1);
    double[] truth = held.sample(0);
    int[] cells =
        IntStream.range(0, truth.length).filter(cell -> !Double.isNaN(truth[cell])).toArray();
    double[] errors =
        Arrays.stream(cells)
            .mapToDouble(
                cell -> {
                  int station = stations.indexOf(held.axes().get(0).label(cell / times.size()));
                  int t = Integer.parseInt(times.label(cell % times.size())) - 1;
                  return Math.abs(
                      samples[t % samples.length][
                              station * estimates.axes().get(1).size() + t / samples.length]
                          - truth[cell]);
                })
            .toArray();
    double squares = Vectors.dot(errors, errors);
    table.add(
        name,
        Table.number(Math.sqrt(squares / errors.length)),
        Table.number(Vectors.sum(errors) / errors.length),
        Table.score(
            squares / Arrays.stream(cells).mapToDouble(cell -> truth[cell] * truth[cell]).sum()));
  }
}
