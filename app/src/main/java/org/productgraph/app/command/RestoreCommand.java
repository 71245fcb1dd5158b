package org.productgraph.app.command;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.productgraph.ProductGraphLearner;
import org.productgraph.app.console.Table;
import org.productgraph.app.options.LimitOptions;
import org.productgraph.app.options.MethodOptions;
import org.productgraph.app.options.PerAxis;
import org.productgraph.app.options.SensorOptions;
import org.productgraph.app.session.Input;
import org.productgraph.app.session.Output;
import org.productgraph.app.session.SuspectNotes;
import org.productgraph.internal.Require;
import org.productgraph.internal.Text;
import org.productgraph.io.DataFile;
import org.productgraph.io.internal.report.SeriesView;
import org.productgraph.io.options.Completion;
import org.productgraph.signal.Axis;
import org.productgraph.signal.Signals;
import org.productgraph.solvers.Restoration;
import org.productgraph.solvers.SignalRestorer;
import org.productgraph.solvers.options.SuspectPolicy;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** What {@code impute} and {@code denoise} share, which is all but one call. */
abstract class RestoreCommand extends SignalsCommand {
  @Mixin MethodOptions method = new MethodOptions();
  @Mixin SensorOptions sensors = new SensorOptions();
  @Mixin LimitOptions limits = new LimitOptions();

  @Option(
      names = "--alpha",
      paramLabel = "A",
      description = "The weight of an axis's graph (default: chosen from the data). Per axis.")
  List<String> alpha = new ArrayList<>();

  @Option(
      names = "--ridge",
      paramLabel = "R",
      description = "The pull towards each node's level (default: chosen from the data).")
  @Nullable Double ridge;

  @Option(
      names = "--paper",
      description =
          "The paper's formulation: no levels or cross terms, and graphs learned in turn with the"
              + " signals.")
  boolean paper;

  @Option(
      names = "--rounds",
      paramLabel = "N",
      description = "With --paper: the most rounds (default: 100); 1 learns the graphs once.")
  @Nullable Integer rounds;

  abstract Restoration restore(SignalRestorer restorer, Signals signals);

  /** Says in words what the result's error on hidden readings means for its user. */
  Optional<String> conclusion(Restoration.Score score) {
    return Optional.empty();
  }

  /** Returns the probability of the interval, if one was asked for. */
  OptionalDouble probability() {
    return OptionalDouble.empty();
  }

  /** Adds the restored signals to the result and to the report. */
  private void addSignals(Restoration restored, DataFile input, Output output) {
    Completion completion = Completion.of(restored.signals());
    if (restored.interval().isPresent()) {
      Restoration.Interval bounds = restored.interval().get();
      completion = completion.withBounds(bounds.lower(), bounds.upper());
    }
    if (!restored.screening().suspects().isEmpty()) {
      completion = completion.withSuspects(restored.screening().marks());
    }
    output
        .report()
        .setSeries(SeriesView.of(input.signals(), completion, restored.graph(), probability()));
    output.directory().addCompleted(input, completion);
    probability().ifPresent(probability -> output.directory().describe("interval", probability));
  }

  /** Adds the graphs and the suspects, whose warnings get the file's names for the samples. */
  private static void addGraph(Restoration restored, DataFile input, Output output) {
    SuspectNotes suspects = new SuspectNotes(input, restored.screening());
    List<String> numbered = restored.screening().warnings();
    List<String> named = suspects.warnings();
    output.addGraph(
        restored
            .graph()
            .withRewordedWarnings(
                text -> numbered.contains(text) ? named.get(numbered.indexOf(text)) : text));
    suspects.addTo(output);
  }

  private static void addSeriesErrors(Restoration restored, Output output) {
    Table table = new Table("series", "gaps", "RMSE", "MAE");
    for (Restoration.SeriesError own : restored.seriesErrors()) {
      table.add(own.series(), own.gaps(), Table.number(own.rmse()), Table.number(own.mae()));
    }
    if (!restored.seriesErrors().isEmpty()) {
      output.directory().addTable("series-errors.csv", table.rows());
    }
  }

  @Override
  public final int run() {
    Require.that(paper || rounds == null, "--rounds applies only with --paper.");
    try (Output output = outputs.get();
        Input data = inputs.get()) {
      SignalRestorer restorer = restorer(learner(method, data.axes(), output), data.axes());
      data.announce();
      Restoration restored =
          output.stopwatch().time("solve", () -> restore(restorer, data.signals()));

      data.record();
      addGraph(restored, data.dataFile(), output);
      addSeriesErrors(restored, output);
      addSignals(restored, data.dataFile(), output);
      output.directory().describe("weights", restored.weights());
      if (!restored.weights().isEmpty()) {
        output.show("Weights: " + listed(restored.weights()));
      }
      output.directory().describe("blend", restored.blend());
      if (restored.validation().stream().anyMatch(score -> score.method().equals("blend"))) {
        output.show("Blend: " + listed(restored.blend()));
      }
      if (!restored.validation().isEmpty()) {
        Table table = new Table("validation error", "RMSE", "MAE");
        restored
            .validation()
            .forEach(
                score ->
                    table.add(
                        score.method(), Table.number(score.rmse()), Table.number(score.mae())));
        output.addTable("validation.csv", "Error on hidden readings", table);
        conclusion(restored.validation().get(0)).ifPresent(output::show);
      }
      return output.publish();
    }
  }

  private static String listed(Map<String, Double> weights) {
    return weights.entrySet().stream()
        .map(weight -> weight.getKey() + " " + Text.number(weight.getValue()))
        .collect(Collectors.joining(", "));
  }

  private SignalRestorer restorer(ProductGraphLearner learner, List<Axis> axes) {
    SignalRestorer restorer = sensors.restorer(axes, SuspectPolicy.IGNORE).withLearner(learner);
    restorer =
        new PerAxis("--alpha", alpha, axes).applyNumbers(restorer, SignalRestorer::withAlpha);
    restorer = limits.applyTo(restorer);
    restorer = ridge == null ? restorer : restorer.withRidge(ridge);
    return paper ? restorer.withPaperFormulation(rounds == null ? 100 : rounds) : restorer;
  }
}
