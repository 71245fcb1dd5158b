package org.productgraph.solvers;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeMap;
import org.productgraph.LearnedGraph;
import org.productgraph.ProductGraphLearner;
import org.productgraph.internal.Require;
import org.productgraph.signal.Signals;
import org.productgraph.signal.TransformedSignals;
import org.productgraph.solvers.internal.restore.FittedSmoother;
import org.productgraph.solvers.internal.restore.Readings;
import org.productgraph.solvers.internal.restore.RestorerSettings;
import org.productgraph.solvers.internal.restore.Tuning;

/**
 * Fills gaps or removes noise by smoothing over graphs that it learns from the same signals.
 *
 * <pre>{@code
 * Restoration filled = SignalRestorer.defaults()
 *     .withLearner(ProductGraphLearner.defaults().withFixed("day", SparseLaplacian.chain(365)))
 *     .impute(TransformedSignals.log(signals));
 * }</pre>
 *
 * <p>Each sample y becomes the x that solves (mask + sum of alpha_m L_m + ridge I) x = mask y, by
 * matrix-free conjugate gradients. By default the nodes' levels are removed first, a fixed axis
 * adds terms for changes along it, and all weights are chosen on hidden readings. Pass {@link
 * TransformedSignals} to work on their scale and get results on the original one. Immutable.
 */
public final class SignalRestorer {
  private final RestorerSettings settings;

  private SignalRestorer(RestorerSettings settings) {
    this.settings = settings;
  }

  /** Returns a restorer with nothing to tune. */
  public static SignalRestorer defaults() {
    return new SignalRestorer(
        new RestorerSettings(
            ProductGraphLearner.defaults(),
            Map.of(),
            OptionalDouble.empty(),
            OptionalDouble.empty(),
            0));
  }

  /** Sets how the graphs are learned, which factors are fixed, and the threads and seed. */
  public SignalRestorer withLearner(ProductGraphLearner learner) {
    return new SignalRestorer(
        new RestorerSettings(
            learner,
            settings.alphas(),
            settings.ridge(),
            settings.noise(),
            settings.paperRounds()));
  }

  /** Fixes the weight of an axis's graph. */
  public SignalRestorer withAlpha(String axis, double alpha) {
    Map<String, Double> alphas = new TreeMap<>(settings.alphas());
    alphas.put(axis, Require.nonNegative("Alpha", alpha));
    return new SignalRestorer(
        new RestorerSettings(
            settings.learner(),
            alphas,
            settings.ridge(),
            settings.noise(),
            settings.paperRounds()));
  }

  /** Fixes the weight that pulls values towards their level; the paper's alpha 3. */
  public SignalRestorer withRidge(double ridge) {
    return new SignalRestorer(
        new RestorerSettings(
            settings.learner(),
            settings.alphas(),
            OptionalDouble.of(Require.nonNegative("The ridge", ridge)),
            settings.noise(),
            settings.paperRounds()));
  }

  /**
   * Gives {@link #denoise} the noise's standard deviation, on the scale of the work, in place of
   * its estimate.
   */
  public SignalRestorer withNoise(double deviation) {
    return new SignalRestorer(
        new RestorerSettings(
            settings.learner(),
            settings.alphas(),
            settings.ridge(),
            OptionalDouble.of(Require.positive("The noise", deviation)),
            settings.paperRounds()));
  }

  /**
   * Uses the paper's formulation: no levels and no further terms, and the graphs learned again from
   * the restored signals until they settle, in at most this many rounds. One round learns them
   * once.
   */
  public SignalRestorer withPaperFormulation(int rounds) {
    return new SignalRestorer(
        new RestorerSettings(
            settings.learner(),
            settings.alphas(),
            settings.ridge(),
            settings.noise(),
            Require.atLeastOne("The number of rounds", rounds)));
  }

  /** Fills the gaps. Readings come back unchanged. */
  public Restoration impute(Signals signals) {
    return restore(signals, true);
  }

  /** Estimates every value without its noise, and fills any gaps. */
  public Restoration denoise(Signals signals) {
    return restore(signals, false);
  }

  private Restoration restore(Signals signals, boolean keepReadings) {
    Readings readings = new Readings(signals, settings);
    Tuning tuning = new Tuning(readings, settings, !keepReadings);
    FittedSmoother fit = FittedSmoother.of(readings, readings.values(), settings, tuning.scaled());
    FittedSmoother.Estimate estimate = fit.estimate(tuning.weights());
    Signals restored = readings.restore(estimate.values(), keepReadings);
    List<Restoration.Score> scores = new ArrayList<>();
    tuning
        .errors()
        .forEach(
            (method, errors) ->
                scores.add(new Restoration.Score(method, errors.rmse(), errors.mae())));
    LearnedGraph graph = estimate.graph();
    for (String warning : tuning.warnings()) {
      graph = graph.withWarning(warning);
    }
    return new Restoration(restored, graph, tuning.describe(), scores);
  }
}
