package org.productgraph.graph;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.junit.jupiter.api.Test;
import org.productgraph.synthetic.GraphFamily;

class KroneckerSumTest extends LaplacianContract {
  @Override
  KroneckerSum graph() {
    return KroneckerSum.of(
        List.of(
            GraphFamily.GRID.draw(6, 2, 1),
            SparseLaplacian.cycle(4),
            GraphFamily.ERDOS_RENYI.draw(7, 3, 2)));
  }

  @Test
  void isTheKroneckerSumWithTheLastFactorFastest() {
    Laplacian first = GraphFamily.GRID.draw(4, 1);
    Laplacian second = SparseLaplacian.chain(3);
    DMatrixRMaj expected = CommonOps_DDRM.kron(first.toDense(), CommonOps_DDRM.identity(3), null);
    CommonOps_DDRM.addEquals(
        expected, CommonOps_DDRM.kron(CommonOps_DDRM.identity(4), second.toDense(), null));
    assertThat(KroneckerSum.of(List.of(first, second)).toDense().data)
        .containsExactly(expected.data, within(1e-15));
  }
}
