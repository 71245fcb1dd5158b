package org.productgraph.solvers;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import org.productgraph.ProductGraphLearner;
import org.productgraph.internal.Require;
import org.productgraph.internal.Text;
import org.productgraph.restore.GapModel;
import org.productgraph.run.InvalidInputException;
import org.productgraph.signal.Signals;
import org.productgraph.signal.TransformedSignals;
import org.productgraph.solvers.internal.restore.Denoising;
import org.productgraph.solvers.internal.restore.FillSettings;
import org.productgraph.solvers.internal.restore.Imputation;
import org.productgraph.solvers.internal.restore.Restored;
import org.productgraph.solvers.internal.restore.data.KnownOrder;
import org.productgraph.solvers.internal.restore.data.RestorerSettings;
import org.productgraph.solvers.internal.restore.data.Source;
import org.productgraph.solvers.options.FillModel;
import org.productgraph.solvers.options.FillScale;
import org.productgraph.solvers.options.SuspectPolicy;

/**
 * Fills the gaps in signals or removes their noise, by drawing on the nodes that are alike. It
 * learns the graphs for that from the same signals. Immutable.
 *
 * <pre>{@code
 * Restoration filled = SignalRestorer.defaults().withInterval(0.9).impute(signals);
 * double[] firstSample = filled.signals().sample(0);
 * List<Restoration.Score> errors = filled.validation();
 * }</pre>
 *
 * <h2>Models</h2>
 *
 * <p>The <em>graph smoother</em> looks for values that stay near the readings and differ little
 * along the edges. It turns each sample y into the x that minimises
 *
 * <pre>
 * sum over the readings of (x - y)^2  +  sum over the axes of alpha x' L x  +  ridge |x|^2
 * </pre>
 *
 * <p>where x' L x is the weighted sum of squared differences along the edges of an axis's graph.
 * This follows section VI of S. K. Kadambari and S. P. Chepuri, <i>Product Graph Learning from
 * Multi-domain Data with Sparsity and Rank Constraints</i>, arXiv 2012.08090. Unlike the paper, it
 * first removes each node's usual level, and a chain of time adds terms for the changes along it.
 * Conjugate gradients solve for x, and stop at a relative residual of 1e-5 or less, or 1e-11 if
 * weights were given, or after 20,000 steps.
 *
 * <p>The {@linkplain FillModel#SPECTRAL spectral model} fits a Gaussian distribution to all the
 * data, and fills each gap with its expected value. A fit alternates between estimating and filling
 * for 20 rounds, or 10 from four million values on. The <em>regression model</em> fills a gap from
 * the most similar other series at the same step. {@link #impute impute} blends the three, or any
 * {@link GapModel}s that you name, and {@link #denoise denoise} uses the smoother alone.
 *
 * <p>Settings that you do not give are chosen from the data, mostly by hiding some readings and
 * seeing what fills them best. Pass {@link TransformedSignals} to work on their scale and get
 * results on the original one. Estimates keep within the limits that the readings show, and
 * {@linkplain Screening suspect readings} inform none.
 *
 * <h2>Cost</h2>
 *
 * <p>All samples are held in memory. The smoother needs about 72 bytes per value, gaps included.
 * The spectral model needs 220 to 340, and is left out with a warning if that does not fit. Beyond
 * learning the graphs, a step of the smoother takes time in proportion to the values times the
 * edges per node. A step of the spectral model takes time in proportion to the values times the sum
 * of the unordered axes' sizes. Choosing the settings repeats the work several times.
 *
 * @since 0.1.0
 */
public final class SignalRestorer {
  private final RestorerSettings settings;
  private final FillSettings filling;

  private SignalRestorer(RestorerSettings settings, FillSettings filling) {
    this.settings = settings;
    this.filling = filling;
  }

  /** Returns a restorer that chooses every setting from the data. */
  public static SignalRestorer defaults() {
    return new SignalRestorer(RestorerSettings.DEFAULTS, FillSettings.DEFAULTS);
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
   * Sets what {@link #impute impute} fills the gaps with. By default three models are blended,
   * unless an alpha, the ridge or the paper's formulation is given; these belong to the graph
   * smoother.
   *
   * @since 0.2.0
   */
  public SignalRestorer withModel(FillModel model) {
    return withModels(model.name().toLowerCase(Locale.ROOT));
  }

  /**
   * Makes {@link #impute impute} blend these {@link GapModel}s, each given as {@code name} or
   * {@code name:key=value}. They are looked up in the learner's registry, but not until then. The
   * name {@code auto} stands for the built-in ones: {@code graph}, {@code spectral} and {@code
   * regression}.
   *
   * @throws InvalidInputException if no model is given
   * @since 0.3.0
   */
  public SignalRestorer withModels(String... models) {
    Require.atLeastOne("The number of models", models.length);
    return with(filling.withModels(List.of(models)));
  }

  /**
   * Sets the scale on which {@link #impute impute} works, which by default is chosen for each
   * model.
   *
   * @since 0.2.0
   */
  public SignalRestorer withScale(FillScale scale) {
    return with(filling.withScale(scale));
  }

  /**
   * Tells {@link #impute impute} that the nodes of an axis are in order, as dates are. Without
   * this, an order is recognised from the values. The name is not checked until then. In {@link
   * #denoise denoise} and {@link #screen screen}, the order serves only to find suspect readings
   * and rising series.
   *
   * @since 0.2.0
   */
  public SignalRestorer withOrdered(String axis) {
    return with(filling.withTime(filling.time().with(axis)));
  }

  /**
   * Tells {@link #impute impute} where the nodes of an axis lie, in any unit. If the axis is in
   * order and its graph is not fixed, its steps then count at their real lengths. There must be a
   * position for each node, each above the one before, which is not checked until then.
   *
   * @since 0.3.0
   */
  public SignalRestorer withPositions(String axis, double[] positions) {
    return with(filling.withTime(filling.time().with(axis, positions)));
  }

  /**
   * Makes {@link #impute impute} leave the gaps of nodes, samples and places without any reading,
   * and those before the first reading of a series or after its last. A place is a cell through all
   * the samples, and through any axis given to {@link #withOrdered} that is not the time of day.
   *
   * @since 0.3.0
   */
  public SignalRestorer withEmptyKept() {
    return with(filling.withEmptyKept());
  }

  /**
   * Sets the lowest value that an estimate or a bound may have. Without this, it is a lowest value
   * on which readings pile up, or else 0 if none is negative. Minus infinity means that there is
   * none.
   *
   * @throws InvalidInputException unless it lies below any ceiling; or if there is a period
   * @since 0.3.0
   */
  public SignalRestorer withFloor(double floor) {
    return with(settings.withDomain(settings.domain().withLow(floor)));
  }

  /**
   * Sets the highest value that an estimate or a bound may have. Without this, it is a highest
   * value on which readings pile up. Infinity means that there is none.
   *
   * @throws InvalidInputException unless it lies above any floor; or if there is a period
   * @since 0.3.0
   */
  public SignalRestorer withCeiling(double ceiling) {
    return with(settings.withDomain(settings.domain().withHigh(ceiling)));
  }

  /**
   * Sets whether the series never fall over time, as running totals do not. Without this, that is
   * assumed of each series that rises 20 times and never falls.
   *
   * @throws InvalidInputException if they are to rise and have a period
   * @since 0.3.0
   */
  public SignalRestorer withRising(boolean rising) {
    return with(settings.withDomain(settings.domain().withRising(rising)));
  }

  /**
   * Says that the values repeat after a period, as directions do after 360. Errors are then
   * measured the shorter way round. Estimates lie between 0 and the period, or within half a period
   * of 0 if any reading is negative. The work takes twice as long, and allows no transform or other
   * scale.
   *
   * @throws InvalidInputException unless the period is positive and finite; or if there is a floor
   *     or a ceiling, or the series are to rise
   * @since 0.3.0
   */
  public SignalRestorer withPeriod(double period) {
    Require.positive("The period", period);
    return with(settings.withDomain(settings.domain().withPeriod(period)));
  }

  /**
   * Sets what becomes of the readings that {@link #screen screen} finds. By default they inform no
   * estimate; {@link #impute impute} returns them as they are, and {@link #denoise denoise}
   * replaces them as it does any other.
   *
   * @since 0.3.0
   */
  public SignalRestorer withSuspects(SuspectPolicy policy) {
    return with(settings.withSuspects(policy));
  }

  /**
   * Makes {@link #impute impute} bound each fill, so that about this share of the true values lies
   * within the bounds if the gaps are like the readings.
   *
   * @throws InvalidInputException unless the probability lies strictly between 0 and 1
   * @since 0.2.0
   */
  public SignalRestorer withInterval(double probability) {
    Require.that(
        probability > 0 && probability < 1,
        "The probability of an interval must lie between 0 and 1, such as 0.9, but is %s.",
        Text.exact(probability));
    return with(filling.withInterval(probability));
  }

  /**
   * Fixes alpha for an axis: the larger it is, the more the smoother evens out that axis's linked
   * nodes. The name is not checked until {@link #impute impute} or {@link #denoise denoise}.
   *
   * @throws InvalidInputException if alpha is negative or not finite
   */
  public SignalRestorer withAlpha(String axis, double alpha) {
    Map<String, Double> alphas = new TreeMap<>(settings.alphas());
    alphas.put(axis, Require.nonNegative("Alpha", alpha));
    return with(settings.withAlphas(alphas));
  }

  /**
   * Fixes the ridge: the weight with which the smoother pulls each value towards its usual level.
   * The paper calls it alpha 3.
   *
   * @throws InvalidInputException if the ridge is negative or not finite
   */
  public SignalRestorer withRidge(double ridge) {
    return with(settings.withRidge(Require.nonNegative("The ridge", ridge)));
  }

  /**
   * Gives {@link #denoise denoise} the noise's standard deviation, in place of its estimate. For
   * {@link TransformedSignals} it is on their scale, not the original one.
   *
   * @throws InvalidInputException unless the deviation is positive and finite
   */
  public SignalRestorer withNoise(double deviation) {
    return with(settings.withNoise(Require.positive("The noise", deviation)));
  }

  /**
   * Uses the smoother exactly as the paper has it, without removing levels or adding terms. The
   * graphs are learned again from the restored signals until their relative changes add up to 1e-3
   * or less, in at most this many rounds. One round learns them once.
   *
   * @throws InvalidInputException if the number of rounds is below 1
   */
  public SignalRestorer withPaperFormulation(int rounds) {
    return with(settings.withPaperRounds(Require.atLeastOne("The number of rounds", rounds)));
  }

  /**
   * Fills the gaps. Readings come back unchanged.
   *
   * @throws InvalidInputException if the {@linkplain ProductGraphLearner#learn(Signals) learner}
   *     refuses the signals, or its method gives no Laplacian for each axis; if a setting names an
   *     unknown axis, or a noise was given; if a model is unknown or fails, or is asked for with
   *     too few readings or with settings of the smoother; if a root or log scale is asked of
   *     negative or transformed readings; or if the smoother cannot fit in memory
   * @throws CancellationException if the thread is interrupted
   */
  public Restoration impute(Signals signals) {
    return restore(signals, source -> new Imputation(source, settings, filling).run());
  }

  /**
   * Only looks for suspect readings, which takes a few passes over the values.
   *
   * @throws InvalidInputException if a value is infinite or all are gaps; if a setting names an
   *     unknown axis; or if the smoother would not fit in memory
   * @since 0.3.0
   */
  public Screening screen(Signals signals) {
    return new Screening(signals, new Source(signals, settings, filling.time()), settings);
  }

  /**
   * Estimates every value without its noise, and fills any gaps, with the graph smoother.
   *
   * @throws InvalidInputException if the {@linkplain ProductGraphLearner#learn(Signals) learner}
   *     refuses the signals, or its method gives no Laplacian for each axis; if an alpha names an
   *     unknown axis; if a model, scale or interval was given, or empty cells are to be kept; if a
   *     noise was given with all the weights, or with an axis of over 1,000 nodes; or if the work
   *     cannot fit in memory
   * @throws CancellationException if the thread is interrupted
   */
  public Restoration denoise(Signals signals) {
    Require.that(
        filling.withTime(KnownOrder.NONE).equals(FillSettings.DEFAULTS),
        "A model, a scale, an interval and empty cells are for filling gaps only.");
    return restore(signals, source -> new Denoising(source, settings).run());
  }

  private Restoration restore(Signals signals, Function<Source, Restored> work) {
    Source source = new Source(signals, settings, filling.time());
    Screening screening = new Screening(signals, source, settings);
    return new Restoration(work.apply(source.ignoring(screening.ignored)), screening);
  }
}
