package org.productgraph.solvers.internal.restore.holdout;

import java.util.Arrays;
import org.productgraph.internal.Vectors;

/**
 * The size that a fill's error is expected to have, as the exponential of a weighted sum of its
 * {@link GapTraits}. The weights maximise the likelihood of hidden readings' errors under a Laplace
 * distribution, by Newton steps on one weight at a time.
 */
final class ErrorSize {

  /** A sweep is cheap, and alike traits converge slowly. Raise it if that moves an interval. */
  private static final int SWEEPS = 40;

  /**
   * Each weight is held to its start by as much as this many errors say. Errors within one outage
   * repeat each other, so a few dozen say little.
   */
  private static final double PRIOR_ERRORS = 20;

  /** The starting weight of the depth: a fifth of a random walk's, which is 1/2. */
  private static final double DEPTH = 0.1;

  private final double[] centres;
  private final double[] lowest;
  private final double[] highest;
  private final double[] weights;

  /** Takes the traits of each hidden reading, and the error of its fill. */
  ErrorSize(double[][] traits, double[] errors) {
    double[][] columns = Vectors.transpose(traits);
    centres = Arrays.stream(columns).mapToDouble(c -> Vectors.sum(c) / c.length).toArray();
    lowest = Arrays.stream(columns).mapToDouble(c -> Arrays.stream(c).min().orElse(0)).toArray();
    highest = Arrays.stream(columns).mapToDouble(c -> Arrays.stream(c).max().orElse(0)).toArray();
    // Errors scale with a series' unrest, also in a series of which no reading was hidden.
    lowest[GapTraits.UNREST] = Double.NEGATIVE_INFINITY;
    highest[GapTraits.UNREST] = Double.POSITIVE_INFINITY;
    // If errors still grew with the depth of the hidden readings, they go on growing beyond it.
    highest[GapTraits.FIRST_OF_SHAPE] = Double.POSITIVE_INFINITY;
    weights = new double[columns.length];
    weights[GapTraits.UNREST] = 1;
    weights[GapTraits.FIRST_OF_SHAPE] = DEPTH;
    double[] start = weights.clone();
    double[] ratios = new double[errors.length];
    Arrays.setAll(ratios, k -> Math.abs(errors[k]) / of(traits[k]));
    for (int step = 0; step < SWEEPS * weights.length && Vectors.sum(ratios) > 0; step++) {
      Vectors.scale(ratios, ratios.length / Vectors.sum(ratios));
      int trait = step % weights.length;
      improve(trait, columns[trait], start[trait], ratios);
    }
  }

  /** Takes each error over its expected size, and keeps these ratios up to date. */
  private void improve(int trait, double[] column, double start, double[] ratios) {
    double slope = PRIOR_ERRORS * (weights[trait] - start);
    double curvature = PRIOR_ERRORS;
    for (int k = 0; k < ratios.length; k++) {
      double value = column[k] - centres[trait];
      slope += value * (1 - ratios[k]);
      curvature += value * value * Math.max(1, ratios[k]);
    }
    double change = -slope / curvature;
    if (trait >= GapTraits.FIRST_OF_SHAPE) {
      // A harder gap never gets a smaller error.
      change = Math.max(change, -weights[trait]);
    }
    weights[trait] += change;
    for (int k = 0; k < ratios.length; k++) {
      ratios[k] *= Math.exp(-change * (column[k] - centres[trait]));
    }
  }

  /** Returns the size up to a common factor. Most traits count only as far as they were seen. */
  double of(double[] traits) {
    double sum = 0;
    for (int k = 0; k < traits.length; k++) {
      sum += weights[k] * (Math.max(lowest[k], Math.min(highest[k], traits[k])) - centres[k]);
    }
    return Math.exp(sum);
  }
}
