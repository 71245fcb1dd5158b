package org.productgraph.solvers.internal.restore;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.productgraph.LearnedGraph;
import org.productgraph.Settings;
import org.productgraph.internal.Text;
import org.productgraph.problem.Status;
import org.productgraph.restore.Fill;
import org.productgraph.restore.Readings;
import org.productgraph.solvers.internal.restore.data.RestorerSettings;
import org.productgraph.solvers.internal.restore.data.Source;
import org.productgraph.solvers.internal.restore.data.WorkScale;
import org.productgraph.solvers.internal.restore.holdout.Errors;
import org.productgraph.solvers.internal.restore.holdout.HiddenReadings;
import org.productgraph.solvers.internal.restore.holdout.ModelRun;
import org.productgraph.solvers.internal.restore.holdout.SimpleFills;
import org.productgraph.solvers.internal.restore.smoother.GraphModel;
import org.productgraph.solvers.internal.restore.smoother.SmootherAxes;
import org.productgraph.solvers.internal.restore.smoother.SmootherGraphs;

/**
 * Says what a filling chose, and how well it did.
 *
 * @param source the data
 * @param asked what the user gave
 * @param scales those that could be used
 * @param models those that took part
 * @param blend their shares
 */
record Account(
    Source source, FillSettings asked, Scales scales, List<Tuning.Tuned> models, Blend blend) {
  Map<String, Double> shares() {
    Map<String, Double> shares = Models.noShares();
    for (int k = 0; k < models.size(); k++) {
      shares.put(Models.label(models.get(k).run().name()), blend.shares()[k]);
    }
    return shares;
  }

  Map<String, Double> weights() {
    Map<String, Double> weights = new LinkedHashMap<>();
    models.forEach(model -> weights.putAll(model.weights()));
    return weights;
  }

  /** Returns the errors by name, and adds a warning if a simple fill did better than the result. */
  Map<String, Errors> errors(HiddenReadings hidden, List<double[]> tested, List<String> warnings) {
    Map<String, Errors> errors = new LinkedHashMap<>();
    if (hidden.isEmpty()) {
      return errors;
    }
    Errors result = hidden.errors(blend.of(tested));
    if (models.size() > 1) {
      errors.put("blend", result);
    }
    for (int k = 0; k < models.size(); k++) {
      errors.put(Models.label(models.get(k).run().name()), hidden.errors(tested.get(k)));
    }
    // The graph smoother cannot follow time along the samples.
    String remedy =
        source.readings().time() == 0
            ? " The samples seem to be steps of time, so try making them an axis."
            : "";
    SimpleFills.errors(hidden)
        .forEach(
            (method, rival) -> {
              errors.put(method, rival);
              if (rival.beat(result)) {
                warnings.add(
                    "On hidden readings " + method + " did better than the result." + remedy);
              }
            });
    return errors;
  }

  /** Returns the first graph of any model, with the choices and any failure to converge. */
  LearnedGraph graph(List<Fill> results, RestorerSettings restorer, Settings settings) {
    LearnedGraph graph =
        results.stream()
            .flatMap(fill -> fill.graph().stream())
            .findFirst()
            .orElseGet(() -> graphsBeside(models.get(0).run(), restorer));
    for (Fill fill : results) {
      graph = fill.unconverged().map(graph::withUnconverged).orElse(graph);
    }
    List<String> choices = new ArrayList<>(graph.choices());
    choices.addAll(ofOrder(graph, settings));
    for (Tuning.Tuned model : models) {
      choices.addAll(model.choices());
      if (model.dropped()) {
        choices.add(
            "The " + Models.title(model.run().name()) + " was far behind, and was not tuned.");
      }
    }
    if (scales.areChosen()) {
      choices.add(
          models.stream()
              .map(
                  model ->
                      Models.title(model.run().name())
                          + " works on "
                          + model.run().scale().phrase())
              .collect(Collectors.joining("; the ", "The ", ".")));
    }
    return source.presented(graph.withChoices(choices));
  }

  /** Returns the graphs that the smoother would learn, for a result that was found without it. */
  private LearnedGraph graphsBeside(ModelRun other, RestorerSettings restorer) {
    List<WorkScale> open = scales.of(GraphModel.NAME, true);
    ModelRun run = open.contains(other.scale()) ? other : other.on(open.get(0), other.execution());
    Readings scaled = run.prepare(source.readings()).readings();
    SmootherAxes axes = SmootherAxes.withChain(scaled, restorer);
    return SmootherGraphs.learn(axes, axes.levels(scaled, false).remove(), run.execution());
  }

  /** Says of each ordered dimension that the user did not fix why it was taken so. */
  private List<String> ofOrder(LearnedGraph graph, Settings settings) {
    if (models.stream()
        .allMatch(model -> model.run().roles().apply(source.readings()).ordered().isEmpty())) {
      return List.of();
    }
    List<String> sentences = new ArrayList<>();
    for (int dimension : source.readings().ordered()) {
      String name = source.readings().dimensions().get(dimension).name();
      if (dimension == 0) {
        sentences.add("The samples are taken as ordered, since neighbours are alike.");
      } else if (settings.axes().stream()
          .noneMatch(a -> a.axis().name().equals(name) && a.fixed().isPresent())) {
        boolean chain = graph.factor(name).convergence().status() == Status.FIXED;
        sentences.add(
            Text.format(
                "Axis '%s' is taken as ordered, %s%s.%s",
                name,
                reason(name),
                chain ? ", and its graph is a chain" : "",
                isUneven(dimension) ? " Its steps count at their real lengths." : ""));
      }
    }
    return sentences;
  }

  private boolean isUneven(int dimension) {
    Readings readings = source.readings();
    return IntStream.range(0, readings.size(dimension))
        .anyMatch(node -> readings.position(dimension, node) != node);
  }

  private String reason(String axis) {
    if (asked.time().axes().contains(axis)) {
      return "as its labels say";
    }
    return source.isOrderDoubtful()
        ? "since that filled hidden readings better"
        : "since neighbouring nodes are alike";
  }
}
