package org.productgraph.solvers.internal.restore.noise;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.productgraph.Settings;
import org.productgraph.internal.Require;
import org.productgraph.internal.Seeds;
import org.productgraph.internal.Vectors;
import org.productgraph.restore.Readings;
import org.productgraph.solvers.internal.restore.data.Gaps;
import org.productgraph.solvers.internal.restore.data.RestorerSettings;
import org.productgraph.solvers.internal.restore.smoother.SmootherAxes;
import org.productgraph.solvers.internal.restore.smoother.Weights;

/**
 * The noise of some signals, and the error that smoothing them would leave.
 *
 * <p>Hidden readings say little about noise, since a weak and a strong smoother fill them alike.
 * But in the product's eigenbasis the signal's precision is a sum over the axes and white noise is
 * not, which tells the two apart. Graphs are learned on half of the samples and the variances taken
 * on the other, so that neither has been fitted to the noise; a single sample has to serve for
 * both.
 *
 * <p>Gaps are filled by stochastic EM (Celeux and Diebolt 1985): draws from the model alternate
 * with fitting it.
 */
public final class NoiseModel {

  /** Every eigenvector of each axis is needed, which beyond this takes minutes. */
  private static final int LARGEST_AXIS = 1000;

  /** The noises that are tried. They lie closer together than the estimates scatter. */
  private static final int STEPS = 40;

  /**
   * The least noise considered, as a share of the variance. That is a deviation of an eighth of the
   * data's, and smoothing that much away changes the values by a few percent.
   */
  private static final double LEAST = 0.015;

  /**
   * The log likelihood is divided by this, since learned eigenvectors fit its model only roughly.
   * On generated data of 20 by 25 nodes and 60 samples, the estimates scatter by 0.055 where the
   * likelihood claims 0.035, a ratio of about the root of 2.
   */
  private static final double TEMPERING = 2;

  /** The rounds of drawing that 55% of gaps need. With more gaps, chance is the larger error. */
  private static final int MOST_ROUNDS = 15;

  /**
   * Two estimates of the noise's variance. The gaps are drawn with the likeliest, since the prior
   * would otherwise count again in every round.
   *
   * @param likeliest the maximum of the likelihood
   * @param expected the square of the deviation's posterior mean
   */
  private record Variance(double likeliest, double expected) {
    static Variance of(double known) {
      return new Variance(known, known);
    }
  }

  private final List<SampleHalf> halves = new ArrayList<>();
  private final double variance;

  public static boolean applies(SmootherAxes axes) {
    RestorerSettings asked = axes.asked();
    boolean small = axes.all().stream().allMatch(axis -> axis.axis().size() <= LARGEST_AXIS);
    Require.that(
        small || asked.noise().isEmpty(),
        "A known noise can be used with axes of up to %,d nodes. Leave it out, or give the weights"
            + " with `withAlpha`.",
        LARGEST_AXIS);
    return small && (axes.time() < 0 || asked.noise().isPresent());
  }

  public NoiseModel(Readings readings, SmootherAxes axes, Settings settings) {
    RestorerSettings asked = axes.asked();
    Readings rest = axes.levels(readings, false).remove();
    for (int half = 0; half < Math.min(2, rest.size(0)); half++) {
      halves.add(new SampleHalf(rest, axes, half, settings.execution()));
    }
    Variance found = fit(readings, asked);
    int rounds = rounds(Gaps.share(rest));
    // As many rounds again are averaged, which takes the chance of the draws out of the estimate.
    for (int round = 0;
        round < 2 * rounds && found.likeliest() > 0 && meanVariance() > 0;
        round++) {
      settings.execution().report("Estimating the noise", round, 2L * rounds);
      double share = round < rounds ? 1 : 1.0 / (round - rounds + 1);
      for (int half = 0; half < halves.size(); half++) {
        halves
            .get(half)
            .redraw(
                found.likeliest(), share, Seeds.derive(settings.seed(), 1L + 2L * round + half));
      }
      found = fit(readings, asked);
    }
    variance = found.expected();
  }

  /**
   * A round leaves a share of the last one's error: that of the information which the gaps hold,
   * taken as the root of their share to be safe. The rounds bring it down to a hundredth.
   */
  private static int rounds(double gaps) {
    return gaps == 0
        ? 0
        : (int) Math.min(MOST_ROUNDS, Math.ceil(Math.log(0.01) / Math.log(Math.sqrt(gaps))));
  }

  private Variance fit(Readings readings, RestorerSettings asked) {
    if (asked.noise().isPresent()) {
      return Variance.of(Math.pow(asked.noise().getAsDouble(), 2));
    }
    if (isIdentifiable(readings)) {
      return estimate();
    }
    // The deviation lies between zero and that of the quietest direction; half of that is the
    // middle.
    return Variance.of(halves.get(0).table().lowestVariance() / 4);
  }

  private double meanVariance() {
    return halves.stream().mapToDouble(half -> half.table().meanVariance()).min().orElseThrow();
  }

  /**
   * Along a single axis any variances are a sum; the noise is only known to be below the lowest.
   */
  public static boolean isIdentifiable(Readings readings) {
    return readings.dimensions().stream().skip(1).filter(axis -> axis.size() > 1).count() > 1;
  }

  /** Estimates over a grid that is denser at low noise. */
  private Variance estimate() {
    double mean = meanVariance();
    if (!(mean > 0)) {
      return Variance.of(0);
    }
    double[] noises =
        IntStream.range(0, STEPS)
            .mapToDouble(
                step -> mean * (LEAST + (1 - LEAST) * Math.pow((double) step / STEPS, 1.5)))
            .toArray();
    double[] deviances = new double[STEPS];
    halves.forEach(half -> Vectors.add(deviances, 1, half.table().deviances(noises)));
    int best = Vectors.order(deviances)[0];
    double lowest = deviances[best];
    double[] beliefs =
        Arrays.stream(deviances)
            .map(deviance -> Math.exp((lowest - deviance) / (2 * TEMPERING)))
            .toArray();
    double deviation =
        Vectors.dot(beliefs, Arrays.stream(noises).map(Math::sqrt).toArray())
            / Vectors.sum(beliefs);
    return new Variance(noises[best], deviation * deviation);
  }

  /** Returns the variance of the noise. */
  public double variance() {
    return variance;
  }

  /** Returns whether the estimate is clearly above the least that is considered. */
  public boolean isEvident() {
    return variance > 2 * LEAST * meanVariance();
  }

  /**
   * Returns Stein's estimate of the squared error that smoothing leaves, plus the noise's variance.
   */
  public double risk(Weights weights) {
    return halves.stream().mapToDouble(half -> half.table().risk(weights, variance)).sum();
  }
}
