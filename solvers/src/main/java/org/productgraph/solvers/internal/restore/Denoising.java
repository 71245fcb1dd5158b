package org.productgraph.solvers.internal.restore;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.productgraph.internal.Require;
import org.productgraph.signal.Signals;
import org.productgraph.solvers.internal.restore.data.Readings;
import org.productgraph.solvers.internal.restore.data.RestorerSettings;
import org.productgraph.solvers.internal.restore.holdout.Errors;
import org.productgraph.solvers.internal.restore.holdout.HiddenReadings;
import org.productgraph.solvers.internal.restore.holdout.SimpleFills;
import org.productgraph.solvers.internal.restore.noise.NoiseModel;
import org.productgraph.solvers.internal.restore.smoother.FittedSmoother;
import org.productgraph.solvers.internal.restore.smoother.SmootherTuning;
import org.productgraph.solvers.internal.restore.smoother.TunedSmoother;
import org.productgraph.solvers.internal.restore.smoother.WeightSearch;
import org.productgraph.solvers.internal.restore.smoother.Weights;

/** Estimates every value without its noise. */
public final class Denoising {
  /** The risk is cheap to work out, so a step need lower it by only this share. */
  private static final double WORTHWHILE = 2e-4;

  private final Readings readings;
  private final RestorerSettings asked;
  private final List<String> warnings = new ArrayList<>();
  private OptionalDouble noise = OptionalDouble.empty();

  public Denoising(Readings readings) {
    this.readings = readings;
    asked = readings.asked;
  }

  public Restored run() {
    HiddenReadings hidden = HiddenReadings.singly(readings);
    TunedSmoother smoother = hidden.isEmpty() ? TunedSmoother.untuned(readings) : tune(hidden);
    Map<String, Errors> errors = new LinkedHashMap<>();
    if (!hidden.isEmpty()) {
      errors.put(TunedSmoother.NAME, hidden.errors(smoother.hiddenFills()));
      boolean chain = readings.time >= 0 && readings.isChain(readings.time);
      errors.putAll(SimpleFills.errors(readings, hidden, chain ? readings.time + 1 : -1));
    }
    Map<String, Double> weights = smoother.describe();
    noise.ifPresent(deviation -> weights.put("noise", deviation));
    warnings.addAll(smoother.warnings());
    FittedSmoother.Estimate estimate = smoother.estimate();
    Signals signals = readings.original(estimate.values());
    Map<String, Double> blend = Map.of(TunedSmoother.NAME, 1.0);
    return new Restored(signals, estimate.graph(), weights, errors, blend, List.of())
        .withWarnings(warnings);
  }

  private TunedSmoother tune(HiddenReadings hidden) {
    Weights weights = Weights.initial(readings);
    int[] free = weights.free(readings);
    Require.that(
        free.length > 0 || asked.noise().isEmpty(),
        "A known noise serves to choose the weights, but all of them are given. Leave out one or"
            + " the other.");
    if (asked.noise().isPresent() && readings.time >= 0) {
      warnings.add(
          "With a known noise the terms for changes along a fixed axis are left out, which can cost"
              + " accuracy. Compare with a run without `withNoise`.");
    }
    if (free.length > 0 && NoiseModel.applies(readings, asked)) {
      weights = leastRisky(weights.withoutChangeTerms());
      free = new int[0];
    }
    return new SmootherTuning(readings, hidden, weights, free).weakest();
  }

  /** Estimates the noise, and returns the weights that minimise Stein's estimate of the error. */
  private Weights leastRisky(Weights start) {
    NoiseModel model = new NoiseModel(readings, asked);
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
    int[] free = start.free(readings);
    return new WeightSearch(start, trials -> trials.stream().mapToDouble(model::risk).toArray())
        .refine(free, 4, WORTHWHILE, Integer.MAX_VALUE)
        .refine(free, 1.5, WORTHWHILE, Integer.MAX_VALUE)
        .best();
  }
}
