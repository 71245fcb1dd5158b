package org.productgraph.solvers.internal.restore;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.productgraph.Settings;
import org.productgraph.internal.Seeds;
import org.productgraph.plugin.Choice;
import org.productgraph.restore.GapModel;
import org.productgraph.restore.Readings;
import org.productgraph.solvers.internal.restore.data.Source;
import org.productgraph.solvers.internal.restore.data.WorkScale;
import org.productgraph.solvers.internal.restore.holdout.Errors;
import org.productgraph.solvers.internal.restore.holdout.HiddenReadings;
import org.productgraph.solvers.internal.restore.holdout.ModelRun;
import org.productgraph.solvers.internal.restore.holdout.OutageCopies;
import org.productgraph.solvers.internal.restore.holdout.Validation;
import org.productgraph.solvers.internal.restore.numerics.SideBySide;

/** Makes each model's choices, on readings that are hidden from what the test has left. */
final class Tuning {
  /**
   * The cells of all folds. Tuning fills them some thirty times, and should cost what the test
   * does.
   */
  private static final int BUDGET = 30_000;

  /**
   * A model whose first error is this many times the best one is not tuned. Choose it above the
   * most that tuning gains on real data, which on the benchmarks is a factor of 2.
   */
  private static final double BEHIND = 2.5;

  /**
   * A model with its choices made.
   *
   * @param run its scale, and the roles in which it takes the readings
   * @param filler its own settings
   * @param dropped whether it was so far behind that it gets no share
   */
  record Tuned(ModelRun run, GapModel.Filler filler, boolean dropped) {
    Map<String, Double> weights() {
      return ModelRun.ask(run.model(), unused -> filler.weights());
    }

    List<String> choices() {
      return ModelRun.ask(run.model(), unused -> filler.choices());
    }
  }

  private record Trial(Validation validation, GapModel.Filler filler) {
    double error() {
      return validation.trial(filler).score();
    }
  }

  private final Source source;
  private final Scales scales;
  private final Settings settings;
  private final HiddenReadings hidden;

  Tuning(Source source, int[] gaps, Readings rest, Scales scales, Settings settings) {
    this.source = source;
    this.scales = scales;
    this.settings = settings;
    hidden =
        new OutageCopies(gaps, rest, source.period(), BUDGET, Seeds.random(settings.seed(), -1))
            .hidden()
            .thinned();
  }

  List<Tuned> run(List<Choice<GapModel>> models, List<String> warnings) {
    if (hidden.isEmpty()) {
      warnings.add(Restored.UNTUNED);
    }
    List<Trial> first = models.stream().map(this::untuned).toList();
    double lowest = first.stream().mapToDouble(Trial::error).min().orElseThrow();
    return first.stream()
        .map(
            t ->
                t.error() > BEHIND * lowest
                    ? new Tuned(t.validation().run(), t.filler(), true)
                    : tuned(t.validation()))
        .toList();
  }

  private List<WorkScale> scales(Choice<GapModel> model) {
    return scales.of(model.provider().name(), !hidden.isEmpty());
  }

  /**
   * Tries a model with the settings that it takes when it can compare none, to settle the roles.
   */
  private Trial untuned(Choice<GapModel> model) {
    return source.ways().stream()
        .map(
            roles ->
                new ModelRun(
                    source, model, scales(model).get(0), roles, settings, settings.execution()))
        .map(
            run ->
                new Trial(new Validation(run, hidden), new Validation(run, hidden.none()).tune()))
        .min(Comparator.comparingDouble(Trial::error))
        .orElseThrow();
  }

  /** Lets the model choose its settings, and tries the other scales with those. */
  private Tuned tuned(Validation validation) {
    ModelRun run = validation.run();
    GapModel.Filler filler = validation.tune();
    List<WorkScale> others = scales(run.model()).stream().skip(1).toList();
    if (others.isEmpty()) {
      return new Tuned(run, filler, false);
    }
    List<Errors> errors =
        SideBySide.run(
            others.size(),
            validation.bytes(),
            run.execution(),
            (k, threads) -> new Validation(run.on(others.get(k), threads), hidden).trial(filler));
    WorkScale best = run.scale();
    Errors lowest = validation.trial(filler);
    for (int k = 0; k < others.size(); k++) {
      if (errors.get(k).beat(lowest)) {
        best = others.get(k);
        lowest = errors.get(k);
      }
    }
    return new Tuned(run.on(best, run.execution()), filler, false);
  }
}
