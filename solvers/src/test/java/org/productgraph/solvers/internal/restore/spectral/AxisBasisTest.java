package org.productgraph.solvers.internal.restore.spectral;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.productgraph.internal.kernel.Kernels;
import org.productgraph.run.Execution;

class AxisBasisTest {
  private static final Execution TWO = Execution.defaults().withThreads(2);

  private static double cosine(int k, int node, int size) {
    return Math.sqrt((k == 0 ? 1.0 : 2.0) / size)
        * Math.cos(Math.PI * k * (2 * node + 1) / 2 / size);
  }

  @ParameterizedTest
  @CsvSource({"1, 6, 1", "3, 10, 7", "2, 30, 25", "50, 18, 1", "1, 250, 210", "4, 216, 3"})
  void cosinesFollowTheirDefinitionAtAnyStride(int outer, int size, int stride) {
    int offset = 5;
    double[] x = new Random(size).doubles(offset + outer * size * stride).toArray();
    double[] expected = x.clone();
    for (int cell = 0; cell < outer * size * stride; cell++) {
      int k = cell / stride % size;
      int start = offset + cell - k * stride;
      expected[offset + cell] =
          IntStream.range(0, size)
              .mapToDouble(n -> cosine(k, n, size) * x[start + n * stride])
              .sum();
    }
    List<AxisBasis> bases = new ArrayList<>(List.of(new FastCosines(size)));
    bases.add(DenseBasis.cosines(size, Kernels.plain()));
    Kernels.vector().ifPresent(kernel -> bases.add(DenseBasis.cosines(size, kernel)));
    FibreRange fibres = new FibreRange(offset, outer * stride, size, stride);
    for (AxisBasis basis : bases) {
      double[] values = x.clone();
      basis.toCoefficients(values, fibres, TWO);
      assertThat(values).containsExactly(expected, within(1e-11));
      basis.fromCoefficients(values, fibres, TWO);
      assertThat(values).containsExactly(x, within(1e-11));
    }
  }

  @Test
  void aFastSizeIsNearAndNeverAPowerOfTwo() {
    assertThat(IntStream.of(201, 250, 256, 8759, 16_384).map(FastCosines::fastSize))
        .containsExactly(216, 250, 270, 9000, 17_280);
  }
}
