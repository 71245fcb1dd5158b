package org.productgraph.app.command;

import jakarta.inject.Inject;
import jakarta.inject.Provider;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.productgraph.LearnedGraph;
import org.productgraph.ProductGraphLearner;
import org.productgraph.app.options.GivenOptions;
import org.productgraph.app.options.MethodOptions;
import org.productgraph.app.options.SensorOptions;
import org.productgraph.app.session.Input;
import org.productgraph.app.session.MatrixHint;
import org.productgraph.app.session.MatrixInput;
import org.productgraph.app.session.Output;
import org.productgraph.app.session.SuspectNotes;
import org.productgraph.internal.Require;
import org.productgraph.signal.GivenMatrix;
import org.productgraph.solvers.Screening;
import org.productgraph.solvers.SignalRestorer;
import org.productgraph.solvers.options.SuspectPolicy;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code pgl learn}. */
@Command(
    name = "learn",
    description = "Learn one graph per axis, and write them to pgl-result or --out.",
    footer = {
      "  pgl learn daily.csv --axes station --sample day --method auto",
      "  pgl learn hourly.csv --axes station,time:hour --sample time:date --method auto --stability"
          + " 20",
      "  pgl learn wide.csv --across station --axes station --sample time --method auto"
          + " --components 3",
      "  pgl learn prices.csv --across ticker --axes ticker --sample date --distance changes"
          + " --degree 3",
      "  pgl learn correlations.csv --given correlation --readings 200 --method direct",
      "  pgl learn signals.npy --beta 0.2,0.3",
      "  pgl learn coil.mat --shape 16384,36,10 --dims pixel,view,object --sample pixel"
    })
public final class LearnCommand extends SignalsCommand {
  @Mixin MethodOptions method = new MethodOptions();
  @Mixin GivenOptions given = new GivenOptions();
  @Mixin SensorOptions sensors = new SensorOptions();

  /** Reads the input of a run with --given. */
  @Inject Provider<MatrixInput> matrices;

  @Option(
      names = "--stability",
      paramLabel = "N",
      description =
          "Rate each edge from 0 to 1, by how often it is found in both halves of N random splits"
              + " of the data. 20 is enough.")
  @Nullable Integer splits;

  @Option(
      names = "--counts",
      paramLabel = "NAME",
      description =
          "The values are counts, and each member of NAME, an axis or 'sample', has a total of its"
              + " own, whose effect is removed.")
  @Nullable String counts;

  @Override
  public int run() {
    if (given.kind != null) {
      return learnFromMatrix(given.kind);
    }
    Require.that(given.readings == null, "--readings describes a matrix, so it needs --given.");
    try (Output output = outputs.get();
        Input data = inputs.get()) {
      ProductGraphLearner learner = learner(method, data.axes(), output);
      screen(data).ifPresent(suspects -> suspects.addTo(output));
      if (counts != null) {
        data.removeTotals(counts);
      }
      if (sensors.period != null) {
        data.wrapAround(sensors.period);
      }
      LearnedGraph graph = data.learn(splits == null ? learner : learner.withStability(splits));

      MatrixHint.warning(data.dataFile().signals()).ifPresent(output::warn);
      data.record();
      output.addGraph(graph);
      return output.publish();
    }
  }

  /** Finds the suspect readings, and leaves them out if that was asked for. */
  private Optional<SuspectNotes> screen(Input data) {
    SignalRestorer restorer = sensors.restorer(data.axes(), SuspectPolicy.USE);
    if (sensors.suspects != SuspectPolicy.IGNORE) {
      return SuspectNotes.ifCheap(data.dataFile(), restorer);
    }
    Screening screening = restorer.screen(data.dataFile().signals());
    data.leaveOut(screening.marks());
    return Optional.of(new SuspectNotes(data.dataFile(), screening));
  }

  private int learnFromMatrix(GivenMatrix.Kind kind) {
    MatrixInput.refuse("--stability", splits != null);
    MatrixInput.refuse("--counts", counts != null);
    MatrixInput.refuse("--period", sensors.period != null);
    MatrixInput.refuse("--suspects", sensors.suspects != null);
    try (Output output = outputs.get()) {
      MatrixInput matrix = matrices.get();
      output.addGraph(matrix.learn(learner(method, matrix.axes(), output), kind, given.readings));
      return output.publish();
    }
  }
}
