package org.productgraph.solvers.internal.restore.spectral;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.productgraph.internal.Vectors;
import org.productgraph.internal.kernel.Kernel;
import org.productgraph.run.Execution;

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

  /** The tolerance of a solve that serves only the next round. */
  private static final double ROUGH = 1e-3;

  /**
   * That of a solve that enters the result, times the length of the first dimension: the longer a
   * gap can be, the less of its error shows in the residual. On a year of hourly data with long
   * outages, ten times as much cost 3% of accuracy.
   */
  private static final double FINE = 0.01;

  /** Each solve starts from the one before, so what a round leaves undone the next continues. */
  private static final int STEPS = 40;

  private static final int STEPS_OF_LAST_ROUND = 5000;

  private final FieldLayout layout;
  private final int[] gaps;
  private final BandedBasis basis;
  private final BasisLearning learning;
  private final RandomGenerator random;

  /** The readings, with the mean at the gaps. */
  private final double[] mean;

  /** One draw of the mean's error, by gap. */
  private final double[] error;

  private VarianceSpectrum spectrum;
  private boolean converged;

  StochasticEm(double[] values, FieldLayout layout, Kernel kernel, long seed, Execution execution) {
    this.layout = layout;
    gaps = IntStream.range(0, values.length).filter(cell -> Double.isNaN(values[cell])).toArray();
    random = new SplittableRandom(seed);
    basis =
        new BandedBasis(layout.shape, layout.bandEdges(), layout.startingBases(kernel), execution);
    double readingShare = 1 - (double) gaps.length / values.length;
    learning = new BasisLearning(basis, readingShare, kernel, random, execution);
    spectrum = VarianceSpectrum.initial(layout.shape);
    FirstFill first = FirstFill.of(values, layout);
    mean = first.values();
    error = new double[gaps.length];
    Arrays.setAll(error, k -> first.noise() * random.nextGaussian());
  }

  /** Returns the readings and the fill. */
  double[] run(int rounds, Runnable afterRound) {
    double[] average = new double[mean.length];
    // A trial is over before the model has settled, so only its last round counts.
    boolean trial = rounds <= SpectralModel.TRIAL_ROUNDS;
    int firstKept = trial ? rounds - 1 : (int) (SETTLING * rounds);
    for (int round = 0; round < rounds; round++) {
      fitModel(round);
      double[] precisions = new double[mean.length];
      spectrum.write(variance -> 1 / variance, precisions);
      ConditionalMean solver = new ConditionalMean(basis, precisions, gaps, layout.ordered);
      boolean last = round == rounds - 1;
      double tolerance = round < firstKept ? ROUGH : Math.min(ROUGH, FINE / layout.shape.size(0));
      converged = solver.improve(mean, tolerance, last && !trial ? STEPS_OF_LAST_ROUND : STEPS);
      if (round >= firstKept) {
        Vectors.add(average, 1.0 / (rounds - firstKept), mean);
      }
      if (!last) {
        drawError(solver);
      }
      afterRound.run();
    }
    return average;
  }

  /** Returns whether the last round's solve reached its tolerance. */
  boolean isConverged() {
    return converged;
  }

  private void fitModel(int round) {
    double[] ofMean = mean.clone();
    double[] ofError = new double[mean.length];
    for (int k = 0; k < gaps.length; k++) {
      ofError[gaps[k]] = error[k];
    }
    basis.toCoefficients(ofMean);
    basis.toCoefficients(ofError);
    double[] logVariances = new double[mean.length];
    if (round > 0) {
      spectrum.write(Math::log, logVariances);
    }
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

  private void drawError(ConditionalMean solver) {
    double[] field = new double[mean.length];
    spectrum.write(Math::sqrt, field);
    for (int k = 0; k < field.length; k++) {
      field[k] *= random.nextGaussian();
    }
    basis.fromCoefficients(field);
    // A solve that is cut short then leaves the last round's error, which is of the right size.
    for (int k = 0; k < gaps.length; k++) {
      double drawn = field[gaps[k]];
      field[gaps[k]] = drawn - error[k];
      error[k] = drawn;
    }
    solver.improve(field, ROUGH, STEPS);
    for (int k = 0; k < gaps.length; k++) {
      error[k] -= field[gaps[k]];
    }
  }
}
