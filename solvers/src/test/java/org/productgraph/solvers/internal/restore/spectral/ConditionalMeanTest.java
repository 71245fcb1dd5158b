package org.productgraph.solvers.internal.restore.spectral;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.RandomMatrices_DDRM;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.productgraph.internal.Shape;
import org.productgraph.internal.kernel.Kernels;
import org.productgraph.internal.linalg.DenseEigen;
import org.productgraph.restore.Readings;
import org.productgraph.run.Execution;
import org.productgraph.signal.Axis;
import org.productgraph.solvers.internal.restore.numerics.GaussianField;

class ConditionalMeanTest {
  private static final Execution ONE = Execution.defaults().withThreads(1);

  private static double[][] orthonormal(int size, Random random) {
    return DenseEigen.of(RandomMatrices_DDRM.symmetric(size, -1, 1, random)).vectors();
  }

  /** The readings' covariance is inverted directly; the solver works on the gaps' precision. */
  @ParameterizedTest
  @CsvSource({"1, 12, 4, 3, true", "2, 10, 5, 1, true", "3, 6, 3, 4, false", "4, 18, 1, 1, true"})
  void matchesADenseGaussianSolve(long seed, int times, int rows, int columns, boolean ordered) {
    Random random = new Random(seed);
    Shape shape = new Shape(times, rows, columns);
    int cells = shape.cells();
    List<AxisBasis> start =
        List.of(
            new FastCosines(times),
            DenseBasis.identity(rows, Kernels.plain()),
            DenseBasis.identity(columns, Kernels.plain()));
    BandedBasis basis = new BandedBasis(shape, new int[] {0, 2, times}, start, ONE);
    double[][][][] vectors = new double[3][2][][];
    for (int d = 1; d < 3; d++) {
      for (int band = 0; band < 2; band++) {
        vectors[d][band] = orthonormal(shape.size(d), random);
        basis.set(d, band, new DenseBasis(vectors[d][band], Kernels.plain()));
      }
    }
    double[] variances = random.doubles(cells, -4, 4).map(Math::exp).toArray();
    DMatrixRMaj root = new DMatrixRMaj(cells, cells);
    for (int k = 0; k < cells; k++) {
      int frequency = shape.coordinate(k, 0);
      for (int cell = 0; cell < cells; cell++) {
        double entry =
            Math.sqrt(variances[k] * (frequency == 0 ? 1 : 2) / times)
                * Math.cos(Math.PI * frequency * (shape.coordinate(cell, 0) + 0.5) / times);
        for (int d = 1; d < 3; d++) {
          entry *=
              vectors[d][frequency < 2 ? 0 : 1][shape.coordinate(k, d)][shape.coordinate(cell, d)];
        }
        root.set(cell, k, entry);
      }
    }
    int[] gaps =
        IntStream.range(0, cells)
            .filter(cell -> shape.coordinate(cell, 0) / 2 == 1 || random.nextDouble() < 0.3)
            .toArray();
    double[] values = random.doubles(cells, -1, 1).toArray();
    double[] expected = denseMean(CommonOps_DDRM.multTransB(root, root, null), values, gaps);

    double[] precisions = Arrays.stream(variances).map(variance -> 1 / variance).toArray();
    Readings stored =
        Readings.of(
            List.of(Axis.of("time", times), Axis.of("rest", rows * columns)),
            cell -> Arrays.binarySearch(gaps, cell) < 0 ? 0 : Double.NaN);
    GaussianField solver = field(basis, precisions, GapPreconditioner.gaps(stored), ordered);
    assertThat(solver.toMean(values.clone(), new GaussianField.Effort(1e-22, 0, 1))).isFalse();
    assertThat(solver.toMean(values, new GaussianField.Effort(1e-22, 0, 1000))).isTrue();
    assertThat(values).containsExactly(expected, within(1e-8));
  }

  private static GaussianField field(
      BandedBasis basis, double[] precisions, int[] gaps, boolean ordered) {
    return new GaussianField(
        basis::toCoefficients,
        basis::fromCoefficients,
        precisions,
        gaps,
        GapPreconditioner.of(basis, precisions, gaps, ordered));
  }

  private static double[] denseMean(DMatrixRMaj covariance, double[] values, int[] gaps) {
    int n = values.length;
    int[] seen =
        IntStream.range(0, n).filter(cell -> Arrays.binarySearch(gaps, cell) < 0).toArray();
    int[] all = IntStream.range(0, n).toArray();
    DMatrixRMaj weights = new DMatrixRMaj(seen.length, 1);
    CommonOps_DDRM.solve(
        CommonOps_DDRM.extract(covariance, seen, seen.length, seen, seen.length, null),
        new DMatrixRMaj(Arrays.stream(seen).mapToDouble(cell -> values[cell]).toArray()),
        weights);
    DMatrixRMaj cross = CommonOps_DDRM.extract(covariance, all, n, seen, seen.length, null);
    return CommonOps_DDRM.mult(cross, weights, null).data;
  }

  @Test
  void aLongGapInAnAutoregressionTakesAFewSteps() {
    int size = 1000;
    double[] precisions = new double[size];
    Arrays.setAll(precisions, k -> 1e-3 + 2 - 2 * Math.cos(Math.PI * k / size));
    BandedBasis basis =
        new BandedBasis(new Shape(size), new int[] {0, size}, List.of(new FastCosines(size)), ONE);
    int[] gaps = IntStream.range(300, 700).toArray();
    double[] values = new Random(1).doubles(size).toArray();
    assertThat(
            field(basis, precisions, gaps, false)
                .toMean(values.clone(), new GaussianField.Effort(1e-12, 0, 10)))
        .isFalse();
    assertThat(
            field(basis, precisions, gaps, true)
                .toMean(values, new GaussianField.Effort(1e-12, 0, 10)))
        .isTrue();
  }
}
