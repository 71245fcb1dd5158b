package org.productgraph.solvers.internal.restore.regression;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.productgraph.internal.Vectors;
import org.productgraph.internal.kernel.Kernels;
import org.productgraph.internal.kernel.Panels;
import org.productgraph.internal.kernel.Products;
import org.productgraph.restore.Readings;
import org.productgraph.run.Execution;
import org.productgraph.solvers.internal.restore.data.Gaps;

/**
 * Refills each series in turn by a ridge regression on the others as they are filled so far (van
 * Buuren and Groothuis-Oudshoorn 2011). A regression is fitted only where its own series has
 * readings, so a poor fill cannot confirm itself.
 */
final class ChainedRegressions {
  /** The work grows with the square of this. On the benchmarks 10 do 6% worse, and 50 no better. */
  private static final int PREDICTORS = 20;

  /** On the benchmarks two sweeps do 2% worse, and six no better. */
  private static final int SWEEPS = 3;

  private final Readings readings;
  private final double ridge;
  private final Execution execution;
  private final int series;
  private final int steps;
  private final Products products;

  /** The readings and the fill so far, by series and step. */
  private final double[][] filled;

  /** Takes the ridge as a share of each predictor's variance, so that units do not matter. */
  ChainedRegressions(Readings readings, double ridge, Execution execution) {
    this.readings = readings;
    this.ridge = ridge;
    this.execution = execution;
    series = readings.series();
    steps = readings.fibres(series);
    products =
        new Products(
            Kernels.forWork(
                20.0 * (PREDICTORS * PREDICTORS + readings.size(series)) * readings.cells()),
            execution.withThreads(1));
    double[] first = Gaps.firstFill(readings);
    filled = new double[readings.size(series)][steps];
    for (int s = 0; s < filled.length; s++) {
      for (int step = 0; step < steps; step++) {
        filled[s][step] = first[readings.cell(series, step, s)];
      }
    }
  }

  /** Returns an estimate for every gap, by cell. */
  IntToDoubleFunction run() {
    double[][] scatter = scatter(filled, means(filled));
    int[][] predictors = new int[filled.length][];
    Arrays.setAll(predictors, s -> mostCorrelated(s, scatter));
    for (int sweep = 0; sweep < SWEEPS; sweep++) {
      for (int s = 0; s < filled.length; s++) {
        execution.report(
            "Regressing the series",
            (long) sweep * filled.length + s,
            (long) SWEEPS * filled.length);
        refill(s, predictors[s]);
      }
    }
    return cell -> filled[readings.node(cell, series)][step(cell)];
  }

  private int step(int cell) {
    int stride = readings.stride(series);
    return cell / stride / filled.length * stride + cell % stride;
  }

  private static int[] mostCorrelated(int own, double[][] scatter) {
    double[] unlikeness = new double[scatter.length];
    for (int s = 0; s < scatter.length; s++) {
      double shared = Math.abs(scatter[Math.max(s, own)][Math.min(s, own)]);
      unlikeness[s] = scatter[s][s] > 0 ? -shared / Math.sqrt(scatter[s][s]) : 0;
    }
    return Arrays.stream(Vectors.order(unlikeness))
        .filter(s -> s != own)
        .limit(PREDICTORS)
        .toArray();
  }

  private void refill(int own, int[] predictors) {
    int[] read =
        IntStream.range(0, steps)
            .filter(step -> !Double.isNaN(readings.get(readings.cell(series, step, own))))
            .toArray();
    if (read.length == 0 || read.length == steps) {
      return;
    }
    int count = predictors.length;
    double[][] rows = new double[count + 1][read.length];
    for (int row = 0; row <= count; row++) {
      double[] source = filled[row < count ? predictors[row] : own];
      for (int k = 0; k < read.length; k++) {
        rows[row][k] = source[read[k]];
      }
    }
    double[] means = means(rows);
    double[] slopes = slopes(scatter(rows, means));
    double[] estimates = Vectors.filled(steps, means[count] - Vectors.dot(slopes, means));
    for (int row = 0; row < count; row++) {
      Vectors.add(estimates, slopes[row], filled[predictors[row]]);
    }
    for (int step : read) {
      estimates[step] = filled[own][step];
    }
    filled[own] = estimates;
  }

  /** A constant row's mean is exact, since a rounding error would pass for a tiny variance. */
  private static double[] means(double[][] rows) {
    return Arrays.stream(rows)
        .mapToDouble(
            row ->
                Arrays.stream(row).allMatch(x -> x == row[0])
                    ? row[0]
                    : Vectors.sum(row) / row.length)
        .toArray();
  }

  /** Returns the lower triangle of the sums of products about the means. */
  private double[][] scatter(double[][] rows, double[] means) {
    Panels centred = new Panels(rows.length, rows[0].length);
    for (int row = 0; row < rows.length; row++) {
      for (int k = 0; k < rows[row].length; k++) {
        centred.set(row, k, rows[row][k] - means[row]);
      }
    }
    double[][] lower = Products.lowerTriangle(rows.length);
    products.addLower(centred, centred, rows[0].length, lower);
    return Arrays.copyOf(lower, rows.length);
  }

  /** Regresses the last variable on the others. A constant one gets no slope. */
  private double[] slopes(double[][] scatter) {
    int count = scatter.length - 1;
    DMatrixRMaj system = new DMatrixRMaj(count, count);
    for (int i = 0; i < count; i++) {
      for (int j = 0; j < i; j++) {
        system.set(i, j, scatter[i][j]);
        system.set(j, i, scatter[i][j]);
      }
      system.set(i, i, scatter[i][i] > 0 ? (1 + ridge) * scatter[i][i] : 1);
    }
    DMatrixRMaj slopes = new DMatrixRMaj(count, 1);
    CommonOps_DDRM.solveSPD(system, new DMatrixRMaj(Arrays.copyOf(scatter[count], count)), slopes);
    return slopes.data;
  }
}
