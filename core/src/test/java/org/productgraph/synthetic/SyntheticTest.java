package org.productgraph.synthetic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.productgraph.graph.KroneckerSum;
import org.productgraph.graph.SparseLaplacian;
import org.productgraph.internal.Vectors;

class SyntheticTest {
  @Property(tries = 80, seed = "2")
  void graphsHaveExactlyTheirComponentsAndTrace(
      @ForAll GraphFamily family,
      @ForAll @IntRange(min = 1, max = 90) int size,
      @ForAll long seed) {
    int components = 1 + new Random(seed).nextInt(Math.min(size, 5));
    SparseLaplacian graph = family.draw(size, components, seed);
    assertThat(graph.components().count()).isEqualTo(components);
    assertThat(graph.trace()).isCloseTo(size == components ? 0 : size, within(1e-9));
    assertThat(graph).isEqualTo(family.draw(size, components, seed));
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void theCovarianceIsThePseudoInverse(boolean spectral) {
    KroneckerSum product =
        KroneckerSum.of(List.of(GraphFamily.GRID.draw(4, 2, 1), SparseLaplacian.chain(3)));
    SmoothField field =
        spectral ? SmoothField.spectral(product, 1) : SmoothField.matrixFree(product);
    int draws = 30_000;
    Random random = new Random(3);
    DMatrixRMaj x =
        new DMatrixRMaj(
            Stream.generate(() -> field.draw(random)).limit(draws).toArray(double[][]::new));
    DMatrixRMaj covariance = new DMatrixRMaj(12, 12);
    CommonOps_DDRM.multTransA(1.0 / draws, x, x, covariance);
    DMatrixRMaj expected = new DMatrixRMaj(12, 12);
    CommonOps_DDRM.pinv(product.toDense(), expected);
    assertThat(covariance.data).containsExactly(expected.data, within(0.025));
  }

  @Test
  void noiseAndGapsAreLaidOverTheSameSignal() {
    SignalGenerator generator =
        SignalGenerator.of(List.of(SparseLaplacian.cycle(100), SparseLaplacian.chain(100)));
    double[] clean = generator.draw(2, 5).sample(1);
    double[] spoiled = generator.withNoise(0.5).withMissingRate(0.25).draw(2, 5).sample(1);
    double[] errors =
        IntStream.range(0, clean.length)
            .mapToDouble(k -> spoiled[k] - clean[k])
            .filter(Double::isFinite)
            .toArray();
    assertThat(errors.length / 1e4).isCloseTo(0.75, within(0.02));
    assertThat(Vectors.dot(errors, errors) / errors.length).isCloseTo(0.25, within(0.02));
  }
}
