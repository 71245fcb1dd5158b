package org.productgraph.solvers.internal.restore.noise;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.productgraph.internal.Parallel;
import org.productgraph.internal.Seeds;
import org.productgraph.internal.Vectors;
import org.productgraph.internal.laplacian.LaplacianSpectra;
import org.productgraph.internal.linalg.ConjugateGradient;
import org.productgraph.internal.linalg.KroneckerBasis;
import org.productgraph.restore.Readings;
import org.productgraph.run.Execution;
import org.productgraph.signal.Axis;
import org.productgraph.solvers.internal.restore.data.Gaps;
import org.productgraph.solvers.internal.restore.data.NodeTotals;
import org.productgraph.solvers.internal.restore.data.Samples;
import org.productgraph.solvers.internal.restore.numerics.GaussianField;
import org.productgraph.solvers.internal.restore.smoother.SmootherAxes;
import org.productgraph.solvers.internal.restore.smoother.SmootherGraphs;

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

  /** Far below the size of a draw itself. A solve that is cut short is made up for next round. */
  private static final GaussianField.Effort EFFORT = new GaussianField.Effort(1e-4, 0, 200);

  private final Execution execution;
  private final LaplacianSpectra spectra;

  /** The samples less each cell's mean, with NaN at their gaps. */
  private final double[][] samples;

  private final VarianceTable table;

  /**
   * Takes the even or the odd samples of readings whose levels have been removed. A single sample
   * has to serve as both halves.
   */
  SampleHalf(Readings rest, SmootherAxes axes, int half, Execution execution) {
    this.execution = execution;
    Readings other = alternate(rest, half);
    spectra =
        LaplacianSpectra.of(SmootherGraphs.graphs(SmootherGraphs.learn(axes, other, execution)));
    Readings own = rest.size(0) == 1 ? rest : alternate(rest, 1 - half);
    int most = Gaps.count(own) > 0 ? Math.max(2, MOST_DRAWN_CELLS / own.stride(0)) : own.size(0);
    samples =
        Arrays.stream(Vectors.spread(own.size(0), most))
            .mapToObj(new Samples(own)::sample)
            .toArray(double[][]::new);
    double[] means = cellMeans(rest);
    Arrays.stream(samples).forEach(sample -> Vectors.add(sample, -1, means));
    double[][] filled = Vectors.copy(samples);
    for (double[] sample : filled) {
      Arrays.setAll(sample, cell -> Double.isNaN(sample[cell]) ? 0 : sample[cell]);
    }
    table = tableOf(filled);
  }

  private static Readings alternate(Readings all, int first) {
    List<Axis> dimensions = new ArrayList<>(all.dimensions());
    dimensions.set(0, Axis.of("sample", (all.size(0) - first + 1) / 2));
    int cells = all.stride(0);
    return Readings.of(dimensions, cell -> all.get(cell + (cell / cells + first) * cells));
  }

  /**
   * Returns the mean of each cell over the samples, shrunk towards 0 (Efron and Morris 1973). A
   * cell's own mean counts as far as the cells stray from their levels by more than chance.
   */
  private static double[] cellMeans(Readings rest) {
    int cells = rest.stride(0);
    Readings flat =
        Readings.of(List.of(rest.dimensions().get(0), Axis.of("cell", cells)), rest::get);
    NodeTotals totals = NodeTotals.of(flat, 1, rest::get);
    double[] counts = totals.counts();
    double[] means = totals.means();
    int[] seen = IntStream.range(0, cells).filter(cell -> counts[cell] > 0).toArray();
    double freedom = Vectors.sum(counts) - seen.length;
    double within =
        Vectors.sum(NodeTotals.of(flat, 1, k -> Math.pow(rest.get(k) - means[k % cells], 2)).sums())
            / freedom;
    double between =
        Arrays.stream(seen)
            .mapToDouble(cell -> means[cell] * means[cell] - within / counts[cell])
            .average()
            .orElse(0);
    double[] shrunk = new double[cells];
    if (freedom > 0 && between > 0) {
      for (int cell : seen) {
        shrunk[cell] = means[cell] * between / (between + within / counts[cell]);
      }
    }
    return shrunk;
  }

  private VarianceTable tableOf(double[][] filled) {
    int bins =
        (int) Math.min(MOST_BINS_PER_AXIS, Math.pow(MOST_BINS, 1.0 / spectra.shape().axes()));
    return new VarianceTable(spectra, filled, bins, execution);
  }

  VarianceTable table() {
    return table;
  }

  /**
   * Draws the gaps from the model that fits the table at this variance of the noise. A smooth fill
   * would have no noise, and hide that of the rest.
   *
   * @param share how far the table moves to that of the new draws; 1 replaces it
   */
  void redraw(double noise, double share, long seed) {
    KroneckerBasis basis = spectra.basis(100.0 * samples.length);
    double[] precisions = Arrays.stream(table.modelVariances(noise)).map(v -> 1 / v).toArray();
    double[][] filled = Vectors.copy(samples);
    Parallel.forEach(
        filled.length,
        execution,
        (worker, t) -> draw(filled[t], basis, precisions, Seeds.random(seed, t)));
    table.moveTowards(tableOf(filled), share);
  }

  private static void draw(
      double[] sample, KroneckerBasis basis, double[] precisions, Random random) {
    int[] gaps = IntStream.range(0, sample.length).filter(c -> Double.isNaN(sample[c])).toArray();
    Arrays.stream(gaps).forEach(gap -> sample[gap] = 0);
    double[] diagonal = Vectors.filled(gaps.length, Vectors.sum(precisions) / precisions.length);
    GaussianField field =
        new GaussianField(
            basis::toCoefficients,
            basis::fromCoefficients,
            precisions,
            gaps,
            ConjugateGradient.dividingBy(diagonal));
    double[] error = new double[gaps.length];
    field.toMean(sample, EFFORT);
    field.drawError(error, random, EFFORT);
    for (int k = 0; k < gaps.length; k++) {
      sample[gaps[k]] += error[k];
    }
  }
}
