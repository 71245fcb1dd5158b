package org.productgraph.graph;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.ops.DConvertMatrixStruct;
import org.junit.jupiter.api.Test;
import org.productgraph.internal.Vectors;
import org.productgraph.internal.linalg.DenseEigen;

/** What every Laplacian must do, checked against its own dense matrix. */
abstract class LaplacianContract {
  abstract Laplacian graph();

  @Test
  void multipliesLikeItsMatrices() {
    Laplacian graph = graph();
    double[] x = new Random(1).doubles(graph.size()).toArray();
    DMatrixRMaj dense = graph.toDense();
    double[] expected = CommonOps_DDRM.mult(dense, new DMatrixRMaj(x), null).data;
    assertThat(graph.multiply(x)).containsExactly(expected, within(1e-12));
    assertThat(graph.quadraticForm(x)).isCloseTo(Vectors.dot(x, expected), within(1e-10));
    assertThat(DConvertMatrixStruct.convert(graph.toSparse(), (DMatrixRMaj) null).data)
        .containsExactly(dense.data, within(1e-15));
    assertThat(CommonOps_DDRM.elementMaxAbs(CommonOps_DDRM.sumRows(dense, null))).isLessThan(1e-12);
  }

  @Test
  void listsEachEdgeOnce() {
    List<Edge> edges = graph().edges();
    assertThat(edges)
        .hasSize((int) graph().edgeCount())
        .doesNotHaveDuplicates()
        .allMatch(edge -> edge.source() < edge.target() && edge.weight() > 0);
  }

  @Test
  void itsSpectrumAndComponentsMatchADenseDecomposition() {
    Laplacian graph = graph();
    double[] all = DenseEigen.of(graph.toDense()).values();
    Spectrum lowest = graph.lowestEigenpairs(12);
    assertThat(lowest.values()).containsExactly(Arrays.copyOf(all, 12), within(1e-9));
    for (int k = 0; k < 12; k++) {
      assertThat(graph.multiply(lowest.vector(k)))
          .containsExactly(Vectors.scale(lowest.vector(k), all[k]), within(1e-8));
      assertThat(Vectors.dot(lowest.vector(k), lowest.vector(0)))
          .isCloseTo(k == 0 ? 1 : 0, within(1e-9));
    }
    assertThat(graph.components().count())
        .isEqualTo((int) Arrays.stream(all).filter(value -> value < 1e-9).count());
    assertThat(graph.components()).isEqualTo(SparseLaplacian.copyOf(graph).components());
  }
}
