package org.productgraph.solvers.internal.restore.smoother;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.junit.jupiter.api.Test;
import org.productgraph.graph.KroneckerSum;
import org.productgraph.graph.SparseLaplacian;
import org.productgraph.synthetic.GraphFamily;

class SmootherTest {
  @Test
  void theCrossAndBendingTermsMatchADenseSolve() {
    SparseLaplacian stations = GraphFamily.ERDOS_RENYI.draw(5, 1);
    SparseLaplacian changes = GraphFamily.GRID.draw(5, 2);
    DMatrixRMaj time = SparseLaplacian.chain(9).toDense();
    DMatrixRMaj system =
        KroneckerSum.of(List.of(stations.scaled(0.2), SparseLaplacian.chain(9).scaled(0.5)))
            .toDense();
    CommonOps_DDRM.addEquals(system, 0.7, CommonOps_DDRM.kron(changes.toDense(), time, null));
    CommonOps_DDRM.addEquals(
        system,
        0.3,
        CommonOps_DDRM.kron(
            CommonOps_DDRM.identity(5), CommonOps_DDRM.mult(time, time, null), null));
    double[] y = new Random(1).doubles(45).map(value -> value < 0.4 ? Double.NaN : value).toArray();
    IntStream.range(0, 45)
        .forEach(cell -> system.add(cell, cell, 0.01 + (Double.isNaN(y[cell]) ? 0 : 1)));
    DMatrixRMaj expected = new DMatrixRMaj(45, 1);
    CommonOps_DDRM.solve(
        system,
        new DMatrixRMaj(Arrays.stream(y).map(value -> Double.isNaN(value) ? 0 : value).toArray()),
        expected);
    double[] x = new double[45];
    assertThat(
            new Smoother(
                    List.of(stations, SparseLaplacian.chain(9)),
                    1,
                    List.of(changes, SparseLaplacian.chain(9)),
                    new double[] {1})
                .solve(y, new Weights(new double[] {0.2, 0.5, 0.7, 0.3, 0.01}), x, 1e-12, 1000))
        .isTrue();
    assertThat(x).containsExactly(expected.data, within(1e-9));
  }
}
