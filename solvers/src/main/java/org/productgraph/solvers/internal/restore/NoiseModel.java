package org.productgraph.solvers.internal.restore;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.productgraph.internal.Require;
import org.productgraph.internal.Vectors;
import org.productgraph.internal.laplacian.LaplacianSpectra;

/**
 * The noise of some signals, and the error that smoothing them would leave.
 *
 * <p>Hidden readings say little about noise, since a weak and a strong smoother fill them alike.
 * But in the product's eigenbasis the signal's precision is a sum over the axes and white noise is
 * not, which tells the two apart. Graphs are learned on half of the samples and the variances taken
 * on the other, so that neither has been fitted to the noise; a single sample has to serve for
 * both.
 */
final class NoiseModel {
  private static final int LARGEST_AXIS = 1000;
  private static final int STEPS = 40;

  /**
   * The least noise considered, as a share of the variance: smoothing that much away does no harm.
   */
  private static final double LEAST = 0.015;

  /** The likelihood is tempered by this, since learned eigenvectors fit its model only roughly. */
  private static final double DOUBT = 2;

  private static final int MOST_BINS = 4000;

  private final List<VarianceTable> halves = new ArrayList<>();
  private final double variance;

  static boolean applies(Readings readings, RestorerSettings asked) {
    boolean small = readings.axes.stream().allMatch(axis -> axis.size() <= LARGEST_AXIS);
    Require.that(
        small || asked.noise().isEmpty(),
        "A known noise can be used with axes of up to %,d nodes. Leave it out, or give the weights"
            + " with `withAlpha`.",
        LARGEST_AXIS);
    return small && (readings.time < 0 || asked.noise().isPresent());
  }

  NoiseModel(Readings readings, RestorerSettings asked) {
    double[][] values = readings.values();
    for (int half = 0; half < Math.min(2, values.length); half++) {
      FittedSmoother fit = FittedSmoother.of(readings, alternate(values, half), asked, false);
      double[][] others =
          filled(
              values.length == 1 ? values : alternate(values, 1 - half),
              fit,
              Weights.initial(readings, asked));
      LaplacianSpectra spectra = LaplacianSpectra.of(fit.graphs());
      halves.add(
          new VarianceTable(
              spectra,
              others,
              (int) Math.min(48, Math.pow(MOST_BINS, 1.0 / readings.axes.size())),
              readings.execution()));
    }
    variance =
        asked.noise().isPresent()
            ? Math.pow(asked.noise().getAsDouble(), 2)
            : isIdentifiable(readings) ? estimate() : halves.get(0).lowestVariance() / 4;
  }

  /**
   * Along a single axis any variances are a sum; the noise is only known to be below the lowest.
   */
  static boolean isIdentifiable(Readings readings) {
    return readings.axes.stream().filter(axis -> axis.size() > 1).count() > 1;
  }

  /**
   * Returns the square of the deviation's posterior mean, over a grid that is denser at low noise.
   */
  private double estimate() {
    double mean = halves.stream().mapToDouble(VarianceTable::meanVariance).min().orElseThrow();
    if (!(mean > 0)) {
      return 0;
    }
    double[] noises =
        IntStream.range(0, STEPS)
            .mapToDouble(
                step -> mean * (LEAST + (1 - LEAST) * Math.pow((double) step / STEPS, 1.5)))
            .toArray();
    double[] deviances = new double[STEPS];
    halves.forEach(table -> Vectors.add(deviances, 1, table.deviances(noises)));
    double lowest = Arrays.stream(deviances).min().orElseThrow();
    double[] beliefs =
        Arrays.stream(deviances)
            .map(deviance -> Math.exp((lowest - deviance) / (2 * DOUBT)))
            .toArray();
    return Math.pow(
        Vectors.dot(beliefs, Arrays.stream(noises).map(Math::sqrt).toArray())
            / Vectors.sum(beliefs),
        2);
  }

  private static double[][] alternate(double[][] samples, int first) {
    return IntStream.iterate(first, t -> t < samples.length, t -> t + 2)
        .mapToObj(t -> samples[t])
        .toArray(double[][]::new);
  }

  private static double[][] filled(double[][] samples, FittedSmoother fit, Weights weights) {
    return Arrays.stream(samples)
        .map(
            sample -> {
              double[] rest = fit.levels.remove(sample);
              if (Arrays.stream(rest).anyMatch(Double::isNaN)) {
                double[] smooth = new double[rest.length];
                fit.smoother.solve(rest, weights, smooth, 1e-5);
                Arrays.setAll(rest, cell -> Double.isNaN(rest[cell]) ? smooth[cell] : rest[cell]);
              }
              Arrays.setAll(rest, cell -> fit.levels.restore(cell, rest[cell]));
              return rest;
            })
        .toArray(double[][]::new);
  }

  /**
   * Returns the variance of the noise. It is too low where there are gaps, whose fills have none.
   */
  double variance() {
    return variance;
  }

  /** Returns whether the estimate is clearly above the least that is considered. */
  boolean isEvident() {
    return variance
        > 2 * LEAST * halves.stream().mapToDouble(VarianceTable::meanVariance).min().orElseThrow();
  }

  /**
   * Returns Stein's estimate of the squared error that smoothing leaves, plus the noise's variance.
   */
  double risk(Weights weights) {
    return halves.stream().mapToDouble(table -> table.risk(weights, variance)).sum();
  }
}
