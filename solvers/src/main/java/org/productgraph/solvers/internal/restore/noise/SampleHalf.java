package org.productgraph.solvers.internal.restore.noise;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.productgraph.internal.Parallel;
import org.productgraph.internal.Seeds;
import org.productgraph.internal.laplacian.LaplacianSpectra;
import org.productgraph.solvers.internal.restore.data.Readings;
import org.productgraph.solvers.internal.restore.data.RestorerSettings;
import org.productgraph.solvers.internal.restore.smoother.FittedSmoother;
import org.productgraph.solvers.internal.restore.smoother.Weights;

/** Half of the samples, seen in the eigenbasis of the graphs that the other half gives. */
final class SampleHalf {
  /**
   * The bins of all axes together, and of one: enough to follow a spectrum, few enough to fit at
   * once.
   */
  private static final int MOST_BINS = 4000;

  private static final int MOST_BINS_PER_AXIS = 48;

  /**
   * With gaps every round transforms each sample dozens of times. This many cells fix a variance to
   * 0.3%.
   */
  private static final int MOST_DRAWN_CELLS = 200_000;

  private final Readings readings;
  private final LaplacianSpectra spectra;
  private final double[] means;
  private final double[][] samples;
  private final VarianceTable table;

  /** Takes the even or the odd samples. A single sample has to serve as both halves. */
  SampleHalf(Readings readings, RestorerSettings asked, int half) {
    this.readings = readings;
    double[][] values = readings.values();
    FittedSmoother fit = FittedSmoother.of(readings, alternate(values, half), false);
    means = fit.levels.cellMeans(values);
    spectra = LaplacianSpectra.of(fit.graphs());
    double[][] own = values.length == 1 ? values : alternate(values, 1 - half);
    int most = Math.max(2, MOST_DRAWN_CELLS / readings.shape.cells());
    samples = gapShare(own) > 0 ? spread(own, most) : own;
    Weights weights = Weights.initial(readings);
    table =
        tableOf(
            Arrays.stream(samples)
                .map(sample -> smoothFill(sample, fit, weights))
                .toArray(double[][]::new));
  }

  private static double[][] alternate(double[][] samples, int first) {
    return IntStream.iterate(first, t -> t < samples.length, t -> t + 2)
        .mapToObj(t -> samples[t])
        .toArray(double[][]::new);
  }

  /** Returns up to this many samples, evenly spaced. */
  private static double[][] spread(double[][] samples, int most) {
    double[][] chosen = new double[Math.min(most, samples.length)][];
    Arrays.setAll(chosen, k -> samples[(int) ((long) k * samples.length / chosen.length)]);
    return chosen;
  }

  static double gapShare(double[][] samples) {
    long gaps =
        Arrays.stream(samples).flatMapToDouble(Arrays::stream).filter(Double::isNaN).count();
    return (double) gaps / samples.length / samples[0].length;
  }

  private static double[] smoothFill(double[] sample, FittedSmoother fit, Weights weights) {
    double[] rest = fit.levels.remove(sample);
    if (Arrays.stream(rest).anyMatch(Double::isNaN)) {
      double[] smooth = new double[rest.length];
      fit.smoother.solve(rest, weights, smooth, 1e-5);
      Arrays.setAll(rest, cell -> Double.isNaN(rest[cell]) ? smooth[cell] : rest[cell]);
    }
    Arrays.setAll(rest, cell -> fit.levels.restore(cell, rest[cell]));
    return rest;
  }

  private VarianceTable tableOf(double[][] filled) {
    int bins = (int) Math.min(MOST_BINS_PER_AXIS, Math.pow(MOST_BINS, 1.0 / readings.axes.size()));
    return new VarianceTable(spectra, filled, bins, readings.execution());
  }

  VarianceTable table() {
    return table;
  }

  /**
   * Draws the gaps from the model that fits the table at this variance of the noise.
   *
   * @param share how far the table moves to that of the new draws; 1 replaces it
   */
  void redraw(double noise, double share, long seed) {
    GapDraws draws =
        new GapDraws(spectra.basis(100.0 * samples.length), table.modelVariances(noise), means);
    double[][] filled = new double[samples.length][];
    Parallel.forEach(
        samples.length,
        readings.execution(),
        (worker, t) -> filled[t] = draws.fill(samples[t], Seeds.random(seed, t)));

    table.moveTowards(tableOf(filled), share);
  }
}
