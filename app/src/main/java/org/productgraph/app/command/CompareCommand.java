package org.productgraph.app.command;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.productgraph.Factor;
import org.productgraph.LearnedGraph;
import org.productgraph.Learner;
import org.productgraph.ProductGraphLearner;
import org.productgraph.app.experiment.Comparison;
import org.productgraph.app.options.GraphOptions;
import org.productgraph.app.session.Input;
import org.productgraph.app.session.Output;
import org.productgraph.app.session.Scores;
import org.productgraph.graph.SparseLaplacian;
import org.productgraph.io.ResultDirectory;
import org.productgraph.io.internal.result.Summary;
import org.productgraph.signal.Axis;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code pgl compare}. */
@Command(
    name = "compare",
    description = {
      "Run several methods on the same data, and write one table to pgl-result or --out.",
      "The held-out error is that of predicting unseen values from their neighbours; lower is"
          + " better. It is taken on the values, so it compares methods and not distances."
    },
    footer = {
      "  pgl compare pm25.csv --axes station,month --sample day --value pm25",
      "  pgl compare truth/signals.npy --truth truth --methods pgl,mle,biglasso:alpha=0.02"
    })
public final class CompareCommand extends SignalsCommand {
  @Option(
      names = "--methods",
      split = ",(?![\\w.-]+=)",
      splitSynopsisLabel = ",",
      paramLabel = "NAME",
      description =
          "The methods (default: pgl, mle, gl, biglasso, projected-biglasso and knn; with"
              + " --components also sgl, spectral and k-means).")
  List<String> methods = new ArrayList<>();

  @Option(
      names = "--truth",
      paramLabel = "DIR",
      description = "The true graphs, to add F-score, relative error and NMI.")
  @Nullable Path truth;

  @Override
  List<Path> sources() {
    return Stream.concat(
            input.paths.stream(),
            Stream.ofNullable(truth).map(folder -> folder.resolve(Summary.FILE)))
        .toList();
  }

  @Override
  public int run() {
    Optional<LearnedGraph> real = Optional.ofNullable(truth).map(ResultDirectory::read);

    try (Output output = outputs.get();
        Input data = inputs.get()) {
      Map<String, ProductGraphLearner> learners = learners(data.axes(), output);
      real.ifPresent(
          graph ->
              Scores.align(
                  data.axes().stream()
                      .map(axis -> Factor.fixed(axis, SparseLaplacian.chain(axis.size())))
                      .toList(),
                  graph));
      data.statistics();
      data.record();
      Comparison comparison = new Comparison(data.signals(), real, common.seed, output);
      output.stopwatch().time("solve", () -> comparison.run(learners));

      return output.publish();
    }
  }

  private Map<String, ProductGraphLearner> learners(List<Axis> axes, Output output) {
    List<String> names = new ArrayList<>(methods);
    if (names.isEmpty()) {
      names.addAll(List.of("pgl", "mle", "gl", "biglasso", "projected-biglasso", "knn"));
      names.addAll(
          graphs.given().contains("--components")
              ? List.of("sgl", "spectral", "k-means")
              : List.of());
    }
    Map<String, ProductGraphLearner> learners = new LinkedHashMap<>();
    for (String name : names) {
      GraphOptions taken = graphs.restrictedTo(registry.choose(Learner.class, name).provider());
      ProductGraphLearner learner =
          taken.applyTo(baseLearner.withMethod(name), axes, registry, output::warn);
      learner.settingsFor(axes);
      learners.put(name, learner);
      List<String> dropped =
          graphs.given().stream().filter(option -> !taken.given().contains(option)).toList();
      if (!dropped.isEmpty()) {
        output.warn(
            name + " ran without " + String.join(" and ", dropped) + ", which it does not take.");
      }
    }
    return learners;
  }
}
