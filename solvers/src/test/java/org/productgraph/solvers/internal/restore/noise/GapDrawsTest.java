package org.productgraph.solvers.internal.restore.noise;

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
import org.productgraph.internal.Vectors;
import org.productgraph.internal.laplacian.LaplacianSpectra;
import org.productgraph.synthetic.GraphFamily;

class GapDrawsTest {
  @Test
  void drawsHaveTheMeanAndCovarianceOfADenseConditional() {
    List<SparseLaplacian> factors = List.of(SparseLaplacian.chain(3), GraphFamily.GRID.draw(4, 1));
    LaplacianSpectra spectra = LaplacianSpectra.of(factors);
    double[] variances =
        Arrays.stream(spectra.productEigenvalues()).map(value -> 1 / (0.3 + value)).toArray();
    GapDraws draws = new GapDraws(spectra.basis(1), variances, Vectors.filled(12, 5));
    double[] sample = new Random(1).doubles(12, 3, 7).toArray();
    DMatrixRMaj precision = KroneckerSum.of(factors).toDense();
    DMatrixRMaj covariance = CommonOps_DDRM.extract(precision, 0, 2, 0, 2);
    CommonOps_DDRM.addEquals(covariance, 0.3, CommonOps_DDRM.identity(2));
    CommonOps_DDRM.invert(covariance);
    double[] pull = new double[2];
    Arrays.setAll(
        pull,
        gap ->
            IntStream.range(2, 12)
                .mapToDouble(k -> -precision.get(gap, k) * (sample[k] - 5))
                .sum());
    double[] mean = CommonOps_DDRM.mult(covariance, new DMatrixRMaj(pull), null).data;
    Arrays.fill(sample, 0, 2, Double.NaN);

    int count = 20_000;
    Random random = new Random(2);
    double[] sums = new double[2];
    double[] products = new double[4];
    for (int k = 0; k < count; k++) {
      double[] filled = draws.fill(sample, random);
      double[] error = {filled[0] - 5 - mean[0], filled[1] - 5 - mean[1]};
      Vectors.add(sums, 1.0 / count, error);
      Vectors.add(products, 1.0 / count, Vectors.kronecker(error, error));
    }
    assertThat(sums).containsExactly(new double[2], within(0.02));
    assertThat(products).containsExactly(covariance.data, within(0.02));
    assertThat(draws.fill(sample, random)).endsWith(Arrays.copyOfRange(sample, 2, 12));
  }
}
