package org.productgraph.solvers.internal.restore.spectral;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.random.RandomGenerator;
import org.productgraph.internal.Vectors;
import org.productgraph.internal.kernel.Kernel;
import org.productgraph.restore.Readings;
import org.productgraph.run.Execution;
import org.productgraph.solvers.internal.restore.data.Gaps;
import org.productgraph.solvers.internal.restore.data.NodeTotals;
import org.productgraph.solvers.internal.restore.numerics.GaussianField;

/**
 * Learns the bases and the spectrum in turn with filling the gaps, by stochastic EM.
 *
 * <p>The mean of the gaps is smoother than readings are. So each round also draws a field from the
 * model, hides the same cells, and fills them: that error, beside the mean, has the covariance that
 * the true values would have. The result is the average of the means of the later rounds.
 */
final class StochasticEm {
  /** The spectrum's sweeps from its start, and in each later round. */
  private static final int FIRST_SWEEPS = 15;

  private static final int SWEEPS = 3;

  /** The share of the rounds that the model takes to settle, and that the result leaves out. */
  private static final double SETTLING = 0.4;

  /** The rounds in which peaks are sought: once the spectrum is roughly right, and once more. */
  private static final Set<Integer> PEAK_ROUNDS = Set.of(2, 5);

  /** A fit of this many rounds tells a good scale from a bad one, in a fifth of the time. */
  static final int TRIAL_ROUNDS = 5;

  /**
   * A solve that serves only the next round. Each starts from the one before, so what a round
   * leaves undone the next continues. Four times the steps gain nothing, while half of them mislead
   * the choice of a scale for Hangzhou's lost days. Three times the tolerance costs 2%.
   */
  private static final GaussianField.Effort ROUGH = new GaussianField.Effort(1e-3, 0, 10);

  /**
   * The tolerance of a solve that enters the result, times the length of the first dimension: the
   * longer a gap can be, the less of its error shows in the residual. Beijing's outages set it.
   */
  private static final double FINE = 0.01;

  /**
   * A solve also ends once it moves the fill by less than this share of the fill's own error, which
   * changes that error by under a thousandth.
   */
  private static final double NEGLIGIBLE = 0.03;

  /** No later round makes up for a solve that enters the result, so it may go on for this long. */
  private static final int MOST_STEPS = 1000;

  private final FieldLayout layout;
  private final int[] gaps;
  private final BandedBasis basis;
  private final BasisLearning learning;
  private final RandomGenerator random;

  /** The readings, with the mean at the gaps. */
  private final double[] mean;

  /** One draw of the mean's error, by gap. */
  private final double[] error;

  private final Execution execution;
  private VarianceSpectrum spectrum;

  StochasticEm(Readings stored, FieldLayout layout, Kernel kernel, long seed, Execution execution) {
    this.layout = layout;
    this.execution = execution;
    gaps = GapPreconditioner.gaps(stored);
    random = new SplittableRandom(seed);
    basis =
        new BandedBasis(layout.shape, layout.bandEdges(), layout.startingBases(kernel), execution);
    learning = new BasisLearning(basis, 1 - Gaps.share(stored), kernel, random, execution);
    spectrum = VarianceSpectrum.initial(layout.shape);
    mean = Gaps.firstFill(stored);
    double noise = noise(stored);
    error = new double[gaps.length];
    Arrays.setAll(error, k -> noise * random.nextGaussian());
  }

  /** Returns how far a reading typically lies from the first fill. A step has the noise of two. */
  private static double noise(Readings stored) {
    int stride = stored.stride(0);
    IntToDoubleFunction step =
        cell -> cell < stride ? Double.NaN : stored.get(cell) - stored.get(cell - stride);
    return Math.sqrt(
        NodeTotals.bySeries(stored, cell -> Math.pow(step.applyAsDouble(cell), 2)).overall() / 2);
  }

  /**
   * The outcome of a fit.
   *
   * @param values the readings and the fill
   * @param converged whether every solve that entered it has converged
   */
  @SuppressWarnings("ArrayRecordComponent")
  record Result(double[] values, boolean converged) {}

  Result run(int rounds) {
    boolean converged = true;
    double[] average = new double[mean.length];
    // A trial is over before the model has settled, so only its last round counts.
    boolean trial = rounds <= TRIAL_ROUNDS;
    int firstKept = trial ? rounds - 1 : (int) (SETTLING * rounds);
    for (int round = 0; round < rounds; round++) {
      execution.report("Fitting the spectral model", round, rounds);
      fitModel(round);
      GaussianField field = field();
      if (round < firstKept) {
        field.toMean(mean, ROUGH);
      } else {
        converged &= field.toMean(mean, fine());
        Vectors.add(average, 1.0 / (rounds - firstKept), mean);
      }
      if (round < rounds - 1) {
        field.drawError(error, random, ROUGH);
      }
    }
    return new Result(average, converged);
  }

  private GaussianField.Effort fine() {
    double tolerance = Math.min(ROUGH.tolerance(), FINE / layout.shape.size(0));
    double size = Math.sqrt(Vectors.dot(error, error));
    return new GaussianField.Effort(tolerance, NEGLIGIBLE * size, MOST_STEPS);
  }

  private GaussianField field() {
    double[] precisions = spectrum.map(variance -> 1 / variance);
    return new GaussianField(
        basis::toCoefficients,
        basis::fromCoefficients,
        precisions,
        gaps,
        GapPreconditioner.of(basis, precisions, gaps, layout.ordered));
  }

  private void fitModel(int round) {
    double[] ofMean = mean.clone();
    double[] ofError = new double[mean.length];
    for (int k = 0; k < gaps.length; k++) {
      ofError[gaps[k]] = error[k];
    }
    basis.toCoefficients(ofMean);
    basis.toCoefficients(ofError);
    double[] logVariances = round > 0 ? spectrum.map(Math::log) : new double[mean.length];
    for (int dimension : layout.learnedDimensions()) {
      learning.update(dimension, List.of(ofMean, ofError), logVariances);
    }
    double[] squares = ofMean;
    for (int k = 0; k < squares.length; k++) {
      squares[k] = ofMean[k] * ofMean[k] + ofError[k] * ofError[k];
    }
    if (layout.hasFrequencies() && PEAK_ROUNDS.contains(round)) {
      spectrum = spectrum.withPeaks(squares);
    }
    spectrum.fit(squares, round == 0 ? FIRST_SWEEPS : SWEEPS);
  }
}
