package org.productgraph.solvers.internal.restore;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.productgraph.LearnedGraph;
import org.productgraph.Settings;
import org.productgraph.internal.Require;
import org.productgraph.internal.Seeds;
import org.productgraph.restore.Fill;
import org.productgraph.restore.GapModel;
import org.productgraph.restore.Readings;
import org.productgraph.solvers.internal.restore.data.RestorerSettings;
import org.productgraph.solvers.internal.restore.data.Roles;
import org.productgraph.solvers.internal.restore.data.Source;
import org.productgraph.solvers.internal.restore.data.WorkScale;
import org.productgraph.solvers.internal.restore.holdout.Errors;
import org.productgraph.solvers.internal.restore.holdout.HiddenReadings;
import org.productgraph.solvers.internal.restore.holdout.ModelRun;
import org.productgraph.solvers.internal.restore.holdout.SimpleFills;
import org.productgraph.solvers.internal.restore.holdout.Validation;
import org.productgraph.solvers.internal.restore.noise.NoiseModel;
import org.productgraph.solvers.internal.restore.smoother.GraphModel;
import org.productgraph.solvers.internal.restore.smoother.SmootherAxes;
import org.productgraph.solvers.internal.restore.smoother.SmootherFiller;
import org.productgraph.solvers.internal.restore.smoother.SmootherTrials;
import org.productgraph.solvers.internal.restore.smoother.WeightSearch;
import org.productgraph.solvers.internal.restore.smoother.Weights;

/** Estimates every value without its noise. */
public final class Denoising {
  /** The risk is cheap to work out, so a step need lower it by only this share. */
  private static final double WORTHWHILE = 2e-4;

  /** Half of the readings, if the data is so small that it needs them all. */
  private static final int MOST_FOLDS = 5;

  private final Source source;
  private final Readings readings;
  private final RestorerSettings asked;
  private final Settings settings;
  private final List<String> warnings = new ArrayList<>();
  private OptionalDouble noise = OptionalDouble.empty();

  public Denoising(Source source, RestorerSettings asked) {
    this.asked = asked;
    this.source = source;
    settings = source.settings();
    // The only order that counts is one that the user has fixed.
    Readings found = source.readings();
    int time = SmootherAxes.given(found, asked).time();
    List<Integer> ordered = time < 0 ? List.of() : List.of(time + 1);
    readings = found.withRoles(Roles.series(found.withRoles(Readings.NONE, ordered)), ordered);
  }

  public Restored run() {
    HiddenReadings hidden =
        HiddenReadings.singly(
                readings, source.period(), MOST_FOLDS, Seeds.random(settings.seed(), 0))
            .thinned();
    GraphModel model = new GraphModel(asked);
    WorkScale scale = source.givenScale().orElse(WorkScale.PLAIN);
    ModelRun run =
        new ModelRun(
            source,
            model.choice(),
            scale,
            UnaryOperator.identity(),
            settings,
            settings.execution());
    Validation validation = new Validation(run, hidden);
    SmootherAxes axes = SmootherAxes.given(readings, asked);
    SmootherFiller smoother;
    Map<String, Errors> errors = new LinkedHashMap<>();
    if (hidden.isEmpty()) {
      smoother = new SmootherFiller(axes, false, Weights.initial(axes));
      warnings.add(Restored.UNTUNED);
    } else {
      smoother = tune(validation, axes, run.prepare(readings).readings());
      Fill tested = validation.fill(smoother, GapModel.Purpose.TEST);
      tested.unconverged().ifPresent(warnings::add);
      errors.put(Models.label(model.name()), hidden.errors(tested.values()));
      errors.putAll(SimpleFills.errors(hidden));
    }
    Map<String, Double> weights = new LinkedHashMap<>(smoother.weights());
    noise.ifPresent(deviation -> weights.put("noise", deviation));

    int[] cells = IntStream.range(0, readings.cells()).toArray();
    Fill result = run.result(smoother, readings, cells);
    LearnedGraph graph = result.graph().orElseThrow();
    return new Restored(
            source.filled(cells, result.values()),
            source.presented(result.unconverged().map(graph::withUnconverged).orElse(graph)),
            weights,
            errors,
            List.of(),
            Map.of(Models.label(model.name()), 1.0),
            List.of())
        .withLimits(source.limits(readings))
        .withWarnings(warnings);
  }

  private SmootherFiller tune(Validation validation, SmootherAxes axes, Readings scaled) {
    Weights weights = Weights.initial(axes);
    int[] free = weights.free(axes);
    Require.that(
        free.length > 0 || asked.noise().isEmpty(),
        "A known noise serves to choose the weights, but all of them are given. Leave out one or"
            + " the other.");
    if (asked.noise().isPresent() && axes.time() >= 0) {
      warnings.add(
          "With a known noise the terms for changes along a fixed axis are left out, which can cost"
              + " accuracy. Compare with a run without `withNoise`.");
    }
    boolean round = source.period().exists();
    Require.that(
        !round || asked.noise().isEmpty(), "Values with `withPeriod` cannot take `withNoise`.");
    if (free.length == 0 || round || !NoiseModel.applies(axes)) {
      return new SmootherTrials(validation, axes).choose(true);
    }
    NoiseModel model = new NoiseModel(scaled, axes, settings);
    return new SmootherFiller(axes, false, leastRisky(model, weights.withoutChangeTerms(), axes));
  }

  /** Returns the weights that minimise Stein's estimate of the error. */
  private Weights leastRisky(NoiseModel model, Weights start, SmootherAxes axes) {
    noise = OptionalDouble.of(Math.sqrt(model.variance()));
    if (asked.noise().isEmpty() && !model.isEvident()) {
      warnings.add(
          "No noise could be told from the signal, so the values have hardly changed. If you know"
              + " its size, give `withNoise`.");
    }
    if (model.isEvident() && asked.noise().isEmpty() && !NoiseModel.isIdentifiable(readings)) {
      warnings.add(
          "With a single axis noise cannot be told from signal, so its size is a cautious guess."
              + " If you know it, give `withNoise`.");
    }
    int[] free = start.free(axes);
    return new WeightSearch(start, trials -> trials.stream().mapToDouble(model::risk).toArray())
        .refine(free, 4, WORTHWHILE, Integer.MAX_VALUE)
        .refine(free, 1.5, WORTHWHILE, Integer.MAX_VALUE)
        .best();
  }
}
