package org.productgraph.metrics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.NormOps_DDRM;
import org.junit.jupiter.api.Test;
import org.productgraph.graph.KroneckerSum;
import org.productgraph.graph.Partition;
import org.productgraph.graph.SparseLaplacian;
import org.productgraph.synthetic.GraphFamily;

class MetricsTest {
  @Test
  void countsEdgesWhateverTheScale() {
    SparseLaplacian estimate =
        SparseLaplacian.builder(4)
            .add(0, 1, 1e-9)
            .add(1, 2, 1e-9)
            .add(0, 3, 1e-9)
            .add(0, 2, 1e-9)
            .build();
    GraphScore score = GraphScore.of(SparseLaplacian.chain(4), estimate);
    assertThat(score.precision()).isEqualTo(0.5);
    assertThat(score.recall()).isEqualTo(2.0 / 3);
    assertThat(score.fScore()).isEqualTo(4.0 / 7);
    DMatrixRMaj truth = SparseLaplacian.chain(4).normalized().toDense();
    double error =
        NormOps_DDRM.normF(CommonOps_DDRM.subtract(truth, estimate.normalized().toDense(), null))
            / NormOps_DDRM.normF(truth);
    assertThat(score.relativeError()).isCloseTo(error, within(1e-12));
  }

  @Test
  void scoresAProductFromItsFactors() {
    List<SparseLaplacian> truth =
        List.of(GraphFamily.GRID.draw(6, 1), GraphFamily.ERDOS_RENYI.draw(7, 2));
    List<SparseLaplacian> estimate =
        List.of(GraphFamily.ERDOS_RENYI.draw(6, 3), GraphFamily.GRID.draw(7, 4));
    GraphScore whole = GraphScore.of(KroneckerSum.of(truth), KroneckerSum.of(estimate));
    GraphScore score = GraphScore.ofProduct(truth, estimate);
    assertThat(score.fScore()).isEqualTo(whole.fScore());
    assertThat(score.relativeError()).isCloseTo(whole.relativeError(), within(1e-12));
  }

  @Test
  void nmiFollowsItsDefinition() {
    assertThat(MutualInformation.normalized(Partition.of(0, 0, 1, 1), Partition.of(7, 7, 3, 3)))
        .isEqualTo(1);
    assertThat(MutualInformation.normalized(Partition.of(0, 0, 1, 1), Partition.of(0, 1, 0, 1)))
        .isCloseTo(0, within(1e-15));
    // I = ln 2, and the entropies are ln 2 and 1.5 ln 2.
    assertThat(MutualInformation.normalized(Partition.of(0, 0, 1, 1), Partition.of(0, 0, 1, 2)))
        .isCloseTo(0.8, within(1e-15));
  }
}
