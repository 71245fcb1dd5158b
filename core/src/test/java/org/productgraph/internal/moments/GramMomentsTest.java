package org.productgraph.internal.moments;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.DoubleSummaryStatistics;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.productgraph.internal.Shape;
import org.productgraph.internal.kernel.Kernels;
import org.productgraph.run.Execution;

class GramMomentsTest {
  /** Short batches wait for each other, whether they have gaps or not, and a longer may follow. */
  @Test
  void batchesOfAnyLengthsGiveTheDistancesOfTheWhole() {
    int size = 29;
    int[] lengths = {1, 7, 100, 100, 100, 100, 100, 3, 250, 700, 2};
    Random random = new Random(1);
    double[][] readings = new double[size][IntStream.of(lengths).sum()];
    Moments moments = new GramMoments("axis", size);
    int done = 0;
    for (int batch = 0; batch < lengths.length; batch++) {
      boolean gappy = batch % 4 == 3;
      double[] values = new double[lengths[batch] * size];
      for (int k = 0; k < values.length; k++) {
        values[k] = gappy && random.nextInt(5) == 0 ? Double.NaN : random.nextGaussian();
        readings[k % size][done + k / size] = values[k];
      }
      moments.add(
          new Fibres(values, new Shape(size), 0, 0, lengths[batch], gappy),
          Kernels.plain(),
          Execution.defaults());
      done += lengths[batch];
    }
    assertThat(moments.finish(Execution.defaults())).isFalse();
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < i; j++) {
        double[] x = readings[i];
        double[] y = readings[j];
        DoubleSummaryStatistics squares =
            IntStream.range(0, done)
                .mapToDouble(f -> Math.pow(x[f] - y[f], 2))
                .filter(Double::isFinite)
                .summaryStatistics();
        assertThat(moments.shared(i, j)).isEqualTo(squares.getCount());
        assertThat(moments.get(i, j)).isCloseTo(squares.getAverage(), within(1e-12));
      }
    }
  }
}
