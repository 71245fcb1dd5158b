package org.productgraph.solvers.internal.restore;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.productgraph.internal.Require;

/** Chooses the weights that were not given, and measures the result on hidden readings. */
public final class Tuning {
  private static final String GRAPHS = "graphs";

  private final Readings readings;
  private final Map<String, Errors> errors = new LinkedHashMap<>();
  private final List<String> warnings = new ArrayList<>();
  private OptionalDouble noise = OptionalDouble.empty();
  private Weights weights;
  private boolean scaled;

  public Tuning(Readings readings, RestorerSettings asked, boolean denoising) {
    this.readings = readings;
    weights = Weights.initial(readings, asked);
    int[] free = weights.free(readings, asked);
    HiddenReadings hidden = new HiddenReadings(readings);
    if (hidden.isEmpty()) {
      warnings.add(
          "There are too few readings to hide some for validation, so the weights were not tuned.");
      return;
    }
    Require.that(denoising || asked.noise().isEmpty(), "A known noise is for denoising only.");
    Require.that(
        free.length > 0 || asked.noise().isEmpty(),
        "A known noise serves to choose the weights, but all of them are given. Leave out one or"
            + " the other.");
    if (asked.noise().isPresent() && readings.time >= 0) {
      warnings.add(
          "With a known noise the terms for changes along a fixed axis are left out, which can cost"
              + " accuracy. Compare with a run without `withNoise`.");
    }
    if (denoising && free.length > 0 && NoiseModel.applies(readings, asked)) {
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
      weights = weights.withoutChangeTerms();
      free = weights.free(readings, asked);
      weights = new WeightSearch(weights, model::risk).refine(free, 4).refine(free, 1.5).best();
      free = new int[0];
    }
    Errors own = validate(hidden, asked, free, denoising);
    errors.put(GRAPHS, asked.paperRounds() > 1 ? hidden.ofEstimates(asked, weights) : own);
    if (!hidden.isConverged()) {
      warnings.add(
          "Some graphs learned without the hidden readings did not converge, so the weights and the"
              + " stated error may be off.");
    }
    hidden
        .simpleFills()
        .forEach(
            (method, simple) -> {
              if (!denoising && simple.rmse() < own.rmse() && simple.mae() < own.mae()) {
                warnings.add(
                    "On hidden readings "
                        + method
                        + " did better than the graphs. Fix an ordered axis with `withFixed(axis,"
                        + " SparseLaplacian.chain(size))`, or try `TransformedSignals.log`.");
              }
              errors.put(method, simple);
            });
  }

  /** Tunes with the nodes as they are and, if that starts out better, each on its own scale. */
  private Errors validate(
      HiddenReadings hidden, RestorerSettings asked, int[] free, boolean denoising) {
    Function<Weights, Errors> smoothing = hidden.smoothing(asked, false);
    WeightSearch search = search(smoothing, weights).refine(free, 10);
    if (free.length > 0 && !asked.isPaper() && readings.learned.length > 0) {
      Function<Weights, Errors> rescaled = hidden.smoothing(asked, true);
      WeightSearch rival = search(rescaled, weights).refine(free, 10);
      scaled = rival.lowest() < search.lowest();
      search = scaled ? rival : search;
      smoothing = scaled ? rescaled : smoothing;
    }
    search.refine(free, 2.5);
    // Filling a gap needs only the ratios of the weights, so their size must earn its place.
    weights = denoising ? search.weakest(free, 0.005) : search.best();
    return smoothing.apply(weights);
  }

  /**
   * The squared error alone would follow a few spikes, and the absolute error would ignore them.
   */
  private static WeightSearch search(Function<Weights, Errors> smoothing, Weights start) {
    return new WeightSearch(
        start,
        weights -> {
          Errors found = smoothing.apply(weights);
          return Math.sqrt(found.rmse()) * Math.sqrt(found.mae());
        });
  }

  public Weights weights() {
    return weights;
  }

  /** Returns whether each node is brought to its own scale. */
  public boolean scaled() {
    return scaled;
  }

  public Map<String, Errors> errors() {
    return errors;
  }

  public List<String> warnings() {
    return warnings;
  }

  public Map<String, Double> describe() {
    Map<String, Double> named = weights.describe(readings.axes);
    noise.ifPresent(deviation -> named.put("noise", deviation));
    return named;
  }
}
