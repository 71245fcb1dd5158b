package org.productgraph.solvers;

import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.productgraph.ProductGraphLearner;
import org.productgraph.internal.Require;
import org.productgraph.internal.Text;
import org.productgraph.run.InvalidInputException;
import org.productgraph.signal.Signals;
import org.productgraph.signal.TransformedSignals;
import org.productgraph.solvers.internal.impute.FillSettings;
import org.productgraph.solvers.internal.impute.Imputation;
import org.productgraph.solvers.internal.restore.Denoising;
import org.productgraph.solvers.internal.restore.Readings;
import org.productgraph.solvers.internal.restore.RestorerSettings;
import org.productgraph.solvers.options.FillModel;
import org.productgraph.solvers.options.FillScale;

/**
 * Fills gaps or removes noise, and learns the graphs of the same signals.
 *
 * <pre>{@code
 * Restoration filled = SignalRestorer.defaults().withInterval(0.9).impute(signals);
 * }</pre>
 *
 * <p>The <em>graph smoother</em> turns each sample y into the x that solves (mask + sum of alpha_m
 * L_m + ridge I) x = mask y, by matrix-free conjugate gradients. By default the nodes' levels are
 * removed first, and a fixed axis adds terms for changes along it. {@link #impute} blends it with
 * the {@linkplain FillModel#SPECTRAL spectral model}. Whatever is not given is chosen on hidden
 * readings. Pass {@link TransformedSignals} to work on their scale and get results on the original
 * one. Readings that are never negative get no negative estimate. Immutable.
 */
public final class SignalRestorer {
  private final RestorerSettings settings;
  private final FillSettings filling;

  private SignalRestorer(RestorerSettings settings, FillSettings filling) {
    this.settings = settings;
    this.filling = filling;
  }

  /** Returns a restorer with nothing to tune. */
  public static SignalRestorer defaults() {
    return new SignalRestorer(
        new RestorerSettings(
            ProductGraphLearner.defaults(),
            Map.of(),
            OptionalDouble.empty(),
            OptionalDouble.empty(),
            0),
        FillSettings.DEFAULTS);
  }

  private SignalRestorer with(RestorerSettings changed) {
    return new SignalRestorer(changed, filling);
  }

  private SignalRestorer with(FillSettings changed) {
    return new SignalRestorer(settings, changed);
  }

  /** Sets how the graphs are learned, which factors are fixed, and the threads and seed. */
  public SignalRestorer withLearner(ProductGraphLearner learner) {
    return with(settings.withLearner(learner));
  }

  /**
   * Sets what {@link #impute} fills the gaps with. By default both models are blended, unless an
   * alpha, the ridge or the paper's formulation is given; these belong to the graph smoother.
   *
   * @since 0.2.0
   */
  public SignalRestorer withModel(FillModel model) {
    return with(new FillSettings(model, filling.scale(), filling.ordered(), filling.interval()));
  }

  /**
   * Sets the scale on which {@link #impute} works, which by default is chosen for each model.
   *
   * @since 0.2.0
   */
  public SignalRestorer withScale(FillScale scale) {
    return with(new FillSettings(filling.model(), scale, filling.ordered(), filling.interval()));
  }

  /**
   * Tells {@link #impute} that the labels of an axis put it in order, as dates do. Without this, an
   * order is recognised from the values.
   *
   * @since 0.2.0
   */
  public SignalRestorer withOrdered(String axis) {
    Set<String> ordered = new TreeSet<>(filling.ordered());
    ordered.add(axis);
    return with(new FillSettings(filling.model(), filling.scale(), ordered, filling.interval()));
  }

  /**
   * Makes {@link #impute} bound each fill, so that about this share of the true values lies within
   * the bounds if the gaps are like the readings.
   *
   * @throws InvalidInputException unless the probability lies strictly between 0 and 1
   * @since 0.2.0
   */
  public SignalRestorer withInterval(double probability) {
    Require.that(
        probability > 0 && probability < 1,
        "The probability of an interval must lie between 0 and 1, such as 0.9, and not be %s.",
        Text.exact(probability));
    return with(
        new FillSettings(
            filling.model(), filling.scale(), filling.ordered(), OptionalDouble.of(probability)));
  }

  /** Fixes the weight of an axis's graph. */
  public SignalRestorer withAlpha(String axis, double alpha) {
    Map<String, Double> alphas = new TreeMap<>(settings.alphas());
    alphas.put(axis, Require.nonNegative("Alpha", alpha));
    return with(
        new RestorerSettings(
            settings.learner(),
            alphas,
            settings.ridge(),
            settings.noise(),
            settings.paperRounds()));
  }

  /** Fixes the weight that pulls values towards their level; the paper's alpha 3. */
  public SignalRestorer withRidge(double ridge) {
    return with(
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
    return with(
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
    return with(
        new RestorerSettings(
            settings.learner(),
            settings.alphas(),
            settings.ridge(),
            settings.noise(),
            Require.atLeastOne("The number of rounds", rounds)));
  }

  /**
   * Fills the gaps. Readings come back unchanged. Memory grows in proportion to the cells, and time
   * to the cells times the sum of the unordered axes' sizes.
   *
   * @throws InvalidInputException if the settings do not suit the signals or each other, or the
   *     graph smoother cannot fit in memory
   */
  public Restoration impute(Signals signals) {
    Readings readings = Readings.of(signals, settings);
    return new Restoration(
        new Imputation(readings, filling).run().withWarnings(readings.markerWarnings()));
  }

  /**
   * Estimates every value without its noise, and fills any gaps, with the graph smoother.
   *
   * @throws InvalidInputException if the settings do not suit the signals or each other, or the
   *     work cannot fit in memory
   */
  public Restoration denoise(Signals signals) {
    Require.that(
        filling.equals(FillSettings.DEFAULTS),
        "A model, a scale, an order and an interval are for filling gaps only.");
    Readings readings = Readings.of(signals, settings);
    return new Restoration(new Denoising(readings).run().withWarnings(readings.markerWarnings()));
  }
}
