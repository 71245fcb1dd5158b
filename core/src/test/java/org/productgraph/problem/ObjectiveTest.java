package org.productgraph.problem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.NormOps_DDRM;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.productgraph.graph.PairValues;
import org.productgraph.graph.SparseLaplacian;
import org.productgraph.synthetic.GraphFamily;

class ObjectiveTest {
  private static final SparseLaplacian GRAPH = GraphFamily.ERDOS_RENYI.draw(7, 1);
  private static final DMatrixRMaj MATRIX =
      DMatrixRMaj.wrap(7, 7, new Random(2).doubles(49).toArray());

  static Stream<Objective> terms() {
    return Stream.of(
        Objective.frobenius(0.3),
        Objective.logDegree(2, 0.1),
        Objective.distanceTo(MATRIX),
        Objective.smoothness(PairValues.of(7, (i, j) -> i * j)));
  }

  @ParameterizedTest
  @MethodSource("terms")
  void gradientsMatchFiniteDifferences(Objective term) {
    GradientCheck.verify(term, 7);
  }

  @Test
  void valuesMatchTheMatrixFormulas() {
    double norm = NormOps_DDRM.normF(GRAPH.toDense());
    double distance = NormOps_DDRM.normF(CommonOps_DDRM.subtract(GRAPH.toDense(), MATRIX, null));
    assertThat(Objective.frobenius(0.3).value(EdgeWeights.of(GRAPH)))
        .isCloseTo(0.3 * norm * norm, within(1e-12));
    assertThat(Objective.distanceTo(MATRIX).value(EdgeWeights.of(GRAPH)))
        .isCloseTo(distance * distance, within(1e-11));
  }

  @Test
  void aSumOfDegreeTermsIsInverted() {
    DegreeTerm sum =
        Objective.frobenius(0.3)
            .structure()
            .orElseThrow()
            .plus(Objective.logDegree(2, 1).structure().orElseThrow())
            .degreeTerm();
    assertThat(sum.degreeAt(sum.slope(0.037))).isCloseTo(0.037, within(1e-15));
  }
}
