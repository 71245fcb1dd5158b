package org.productgraph.solvers.internal.restore.regression;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.productgraph.restore.Readings;
import org.productgraph.run.Execution;
import org.productgraph.signal.Axis;

class ChainedRegressionsTest {
  private static final int STEPS = 60;
  private static final int READ = 45;

  @Test
  void aPredictorThatWasStuckGetsNoSlope() {
    double[] values = new Random(1).doubles(2 * STEPS).toArray();
    Arrays.fill(values, 0, READ, 0.1);
    Arrays.fill(values, STEPS + READ, 2 * STEPS, Double.NaN);
    Readings readings =
        Readings.of(List.of(Axis.of("s", 2), Axis.of("t", STEPS)), cell -> values[cell])
            .withRoles(0, List.of(1));
    double mean = Arrays.stream(values, STEPS, STEPS + READ).average().orElseThrow();
    assertThat(
            new ChainedRegressions(readings, 0.1, Execution.defaults())
                .run()
                .applyAsDouble(2 * STEPS - 1))
        .isCloseTo(mean, within(1e-12));
  }

  /**
   * With gaps in one series only there is nothing to chain, so the normal equations give the fill.
   */
  @ParameterizedTest
  @CsvSource({"1, 1e-4", "2, 0.1", "3, 1"})
  void matchesADenseRidgeRegression(long seed, double ridge) {
    double[] values = new Random(seed).doubles(4 * STEPS).toArray();
    for (int t = 0; t < STEPS; t++) {
      values[STEPS + t] *= 1000;
      values[3 * STEPS + t] += t < READ ? 5 + 2 * values[t] - values[STEPS + t] / 500 : Double.NaN;
    }
    DMatrixRMaj design = new DMatrixRMaj(STEPS, 4);
    for (int cell = 0; cell < values.length; cell++) {
      design.set(cell % STEPS, cell / STEPS, cell < 3 * STEPS ? values[cell] : 1);
    }
    DMatrixRMaj read = CommonOps_DDRM.extract(design, 0, READ, 0, 4);
    DMatrixRMaj normal = CommonOps_DDRM.multTransA(read, read, null);
    for (int k = 0; k < 3; k++) {
      normal.add(k, k, ridge * (normal.get(k, k) - Math.pow(normal.get(k, 3), 2) / READ));
    }
    DMatrixRMaj target = new DMatrixRMaj(Arrays.copyOfRange(values, 3 * STEPS, 3 * STEPS + READ));
    DMatrixRMaj slopes = new DMatrixRMaj(4, 1);
    CommonOps_DDRM.solve(normal, CommonOps_DDRM.multTransA(read, target, null), slopes);
    DMatrixRMaj expected = CommonOps_DDRM.mult(design, slopes, null);

    Readings readings =
        Readings.of(
                List.of(Axis.of("sample", 1), Axis.of("s", 4), Axis.of("t", STEPS)),
                cell -> values[cell])
            .withRoles(1, List.of(2));
    IntToDoubleFunction filled =
        new ChainedRegressions(readings, ridge, Execution.defaults()).run();
    for (int t = READ; t < STEPS; t++) {
      assertThat(filled.applyAsDouble(3 * STEPS + t)).isCloseTo(expected.get(t), within(1e-8));
    }
  }
}
