package org.productgraph.solvers.internal.restore;

import java.util.Comparator;
import java.util.List;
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
   * A model whose first error is this many times the best one is not tuned. On the benchmarks,
   * tuning at most halves an error.
   */
  private static final double BEHIND = 2.5;

  /**
   * A model with its choices made.
   *
   * @param run its scale, and the roles in which it takes the readings
   * @param filler its own settings
   * @param dropped whether it was so far behind that it gets no share
   */
  record Tuned(ModelRun run, GapModel.Filler filler, boolean dropped) {}

  private record Trial(Validation validation, GapModel.Filler filler, Errors errors) {
    Trial(Validation validation, GapModel.Filler filler) {
      this(validation, filler, validation.trial(filler));
    }
  }

  private final Source source;
  private final Models models;
  private final Settings settings;
  private final HiddenReadings hidden;

  Tuning(Source source, Readings rest, Models models, Settings settings) {
    this.source = source;
    this.models = models;
    this.settings = settings;
    hidden =
        new OutageCopies(source.readings(), rest, BUDGET, Seeds.random(settings.seed(), -1))
            .hidden()
            .thinned();
  }

  List<Tuned> run(List<String> warnings) {
    if (hidden.isEmpty()) {
      warnings.add(Restored.UNTUNED);
    }
    List<Trial> first = models.usable.stream().map(this::untuned).toList();
    double lowest = first.stream().mapToDouble(t -> t.errors().score()).min().orElseThrow();
    return first.stream()
        .map(
            t ->
                t.errors().score() > BEHIND * lowest
                    ? new Tuned(t.validation().run(), t.filler(), true)
                    : tuned(t.validation()))
        .toList();
  }

  private List<WorkScale> scales(Choice<GapModel> model) {
    return models.scales(model.provider(), !hidden.isEmpty());
  }

  /**
   * Tries a model with the settings that it takes when it can compare none, to settle the roles.
   */
  private Trial untuned(Choice<GapModel> model) {
    return source.ways().stream()
        .map(
            roles ->
                new ModelRun(model, scales(model).get(0), roles, settings, settings.execution()))
        .map(
            run ->
                new Trial(new Validation(run, hidden), new Validation(run, hidden.none()).tune()))
        .min(Comparator.comparingDouble(trial -> trial.errors().score()))
        .orElseThrow();
  }

  /** Lets the model choose its settings, and tries the other scales with those. */
  private Tuned tuned(Validation validation) {
    ModelRun run = validation.run();
    GapModel.Filler filler = validation.tune();
    List<WorkScale> scales = scales(run.model());
    Errors[] errors = new Errors[scales.size()];
    SideBySide.run(
        scales.size() - 1,
        validation.bytes(),
        run.execution(),
        (k, execution) ->
            errors[k + 1] =
                new Validation(run.on(scales.get(k + 1), execution), hidden).trial(filler));
    int best = 0;
    for (int k = 1; k < errors.length; k++) {
      if (errors[k].beat(best == 0 ? validation.trial(filler) : errors[best])) {
        best = k;
      }
    }
    return new Tuned(run.on(scales.get(best), run.execution()), filler, false);
  }
}
