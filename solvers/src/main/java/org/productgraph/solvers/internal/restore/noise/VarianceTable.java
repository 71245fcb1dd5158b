package org.productgraph.solvers.internal.restore.noise;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.productgraph.internal.Parallel;
import org.productgraph.internal.Shape;
import org.productgraph.internal.Vectors;
import org.productgraph.internal.laplacian.LaplacianSpectra;
import org.productgraph.internal.linalg.KroneckerBasis;
import org.productgraph.run.Execution;
import org.productgraph.solvers.internal.restore.smoother.Weights;

/**
 * The variances of some samples in a product's eigenbasis, pooled over runs of nearby eigenvalues.
 */
final class VarianceTable {
  /** Sweeps of Fisher scoring from the fit at a nearby noise, and from nothing. */
  private static final int SWEEPS = 25;

  private static final int FIRST_SWEEPS = 100;

  private final Shape full;
  private final Shape shape;

  /** The bin of each eigenvalue of each axis. */
  private final int[][] bins;

  /** The variance of the constant vector's coefficient, which no model of the graphs predicts. */
  private double constantVariance;

  /** The mean eigenvalue of each bin of each axis. */
  private final double[][] eigenvalues;

  private final double[] variances;
  private final double[] counts;
  private final int freedom;

  VarianceTable(LaplacianSpectra spectra, double[][] samples, int mostBins, Execution execution) {
    full = spectra.shape();
    freedom = Math.max(1, samples.length - 1);
    shape =
        new Shape(
            IntStream.range(0, full.axes())
                .map(m -> Math.min(full.size(m), Math.max(3, mostBins)))
                .toArray());
    bins = new int[full.axes()][];
    eigenvalues = new double[full.axes()][];
    for (int m = 0; m < full.axes(); m++) {
      int size = full.size(m);
      int count = shape.size(m);
      // The constant eigenvector is unlike the others, and keeps a bin to itself.
      int[] bin =
          IntStream.range(0, size)
              .map(k -> k == 0 ? 0 : 1 + (k - 1) * (count - 1) / (size - 1))
              .toArray();
      double[] values = spectra.factors().get(m).values();
      bins[m] = bin;
      eigenvalues[m] =
          IntStream.range(0, count)
              .mapToDouble(
                  b ->
                      IntStream.range(0, size)
                          .filter(k -> bin[k] == b)
                          .mapToDouble(k -> values[k])
                          .average()
                          .orElse(0))
              .toArray();
    }
    KroneckerBasis basis = spectra.basis(samples.length);
    Parallel.forEach(samples.length, execution, (worker, t) -> basis.toCoefficients(samples[t]));
    variances = new double[shape.cells()];
    counts = new double[shape.cells()];
    for (int cell = 1; cell < full.cells(); cell++) {
      if (samples.length > 1 || !isLevel(cell)) {
        int bin = binOf(cell);
        variances[bin] += variance(samples, cell);
        counts[bin]++;
      }
    }
    Arrays.setAll(variances, bin -> variances[bin] / Math.max(1, counts[bin]));
    constantVariance = variance(samples, 0);
  }

  /**
   * A pattern that varies along only one of several axes is made of that axis's levels. Of a single
   * sample, nothing is left in it once they are removed.
   */
  private boolean isLevel(int cell) {
    return IntStream.range(0, full.axes()).filter(m -> full.size(m) > 1).count() > 1
        && IntStream.range(0, full.axes()).filter(m -> full.coordinate(cell, m) > 0).count() == 1;
  }

  private int binOf(int cell) {
    int bin = 0;
    for (int m = 0; m < full.axes(); m++) {
      bin += bins[m][full.coordinate(cell, m)] * shape.stride(m);
    }
    return bin;
  }

  private static double variance(double[][] samples, int cell) {
    double mean = 0;
    double squares = 0;
    for (int t = 0; t < samples.length; t++) {
      double change = samples[t][cell] - mean;
      mean += change / (t + 1);
      squares += change * (samples[t][cell] - mean);
    }
    return samples.length == 1 ? mean * mean : squares / (samples.length - 1);
  }

  /** Moves the variances some share of the way to those of another table in the same basis. */
  void moveTowards(VarianceTable other, double share) {
    Arrays.setAll(variances, k -> variances[k] + share * (other.variances[k] - variances[k]));
    constantVariance += share * (other.constantVariance - constantVariance);
  }

  double meanVariance() {
    return Vectors.dot(variances, counts) / Vectors.sum(counts);
  }

  double lowestVariance() {
    return Arrays.stream(variances, 1, variances.length).min().orElse(0);
  }

  /**
   * Fits variance = s + 1 / (a sum of one free precision per axis, which is zero for its constant
   * vector), and returns -2 log likelihood at each s, given in ascending order.
   */
  double[] deviances(double[] noises) {
    double[][] precisions = firstPrecisions();
    double[] deviances = new double[noises.length];
    for (int step = 0; step < noises.length; step++) {
      double noise = noises[step];
      double[] sums = fit(precisions, noise, step == 0 ? FIRST_SWEEPS : SWEEPS);
      deviances[step] =
          freedom
              * IntStream.range(1, sums.length)
                  .mapToDouble(
                      k ->
                          counts[k]
                              * (Math.log(noise + 1 / sums[k])
                                  + variances[k] / (noise + 1 / sums[k])))
                  .sum();
    }
    return deviances;
  }

  /** Returns the variance of every coefficient in the model of {@link #deviances} at one noise. */
  double[] modelVariances(double noise) {
    double[] sums = fit(firstPrecisions(), noise, FIRST_SWEEPS);
    double[] model = new double[full.cells()];
    Arrays.setAll(
        model,
        cell -> cell == 0 ? Math.max(noise, constantVariance) : noise + 1 / sums[binOf(cell)]);
    return model;
  }

  /** The eigenvalues, kept off zero, in the units of the data. */
  private double[][] firstPrecisions() {
    double mean = meanVariance();
    double[][] precisions = Vectors.copy(eigenvalues);
    for (double[] values : precisions) {
      Arrays.setAll(values, b -> b == 0 ? 0 : (values[b] + 0.01) / mean);
    }
    return precisions;
  }

  /** Improves the precisions in place, and returns their sum for each bin. */
  private double[] fit(double[][] precisions, double noise, int sweeps) {
    for (int step = 0; step < sweeps * shape.axes(); step++) {
      improve(precisions, step % shape.axes(), noise);
    }
    return shape.outerSum(precisions);
  }

  /** One step of Fisher scoring on the precisions of an axis, kept within a factor of two. */
  private void improve(double[][] precisions, int axis, double noise) {
    double[] sums = shape.outerSum(precisions);
    double[] own = precisions[axis];
    double[] score = new double[own.length];
    double[] information = new double[own.length];
    for (int k = 1; k < sums.length; k++) {
      double expected = noise + 1 / sums[k];
      double sensitivity = 1 / (expected * sums[k] * sums[k]);
      score[shape.coordinate(k, axis)] += counts[k] * sensitivity * (1 - variances[k] / expected);
      information[shape.coordinate(k, axis)] += counts[k] * sensitivity * sensitivity;
    }
    Arrays.setAll(
        own,
        b ->
            information[b] > 0
                ? Math.max(own[b] / 2, Math.min(2 * own[b], own[b] + score[b] / information[b]))
                : own[b]);
  }

  /** Smoothing multiplies a coefficient by h = 1 / (1 + ridge + the sum of alpha_m lambda_m). */
  double risk(Weights weights, double noise) {
    double[] damping =
        shape.outerSum(
            IntStream.range(0, shape.axes())
                .mapToObj(m -> Vectors.scale(eigenvalues[m].clone(), weights.alpha(m)))
                .toArray(double[][]::new));
    double risk = 0;
    for (int k = 0; k < damping.length; k++) {
      double kept = 1 / (1 + weights.ridge() + damping[k]);
      risk += counts[k] * (variances[k] * (1 - kept) * (1 - kept) + 2 * noise * kept);
    }
    return risk;
  }
}
