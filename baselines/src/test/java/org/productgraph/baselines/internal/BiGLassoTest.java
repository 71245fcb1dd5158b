package org.productgraph.baselines.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.productgraph.Factor;
import org.productgraph.LearnedGraph;
import org.productgraph.ProductGraphLearner;
import org.productgraph.graph.SparseLaplacian;
import org.productgraph.internal.Shape;
import org.productgraph.internal.Vectors;
import org.productgraph.internal.linalg.DenseEigen;
import org.productgraph.internal.linalg.Eigenpairs;
import org.productgraph.problem.SolverOptions;
import org.productgraph.signal.Axis;
import org.productgraph.signal.Signals;
import org.productgraph.synthetic.GraphFamily;
import org.productgraph.synthetic.SignalGenerator;

class BiGLassoTest {
  private static final ObjectMapper JSON = new ObjectMapper();

  private static JsonNode reference(String name) throws IOException {
    return JSON.readTree(BiGLassoTest.class.getResourceAsStream("/cases.json")).get(name);
  }

  private static DMatrixRMaj matrix(JsonNode rows) {
    return new DMatrixRMaj(JSON.convertValue(rows, double[][].class));
  }

  @Test
  void withOneAxisItIsTheGraphicalLasso() throws IOException {
    JsonNode reference = reference("graphicalLasso");
    Eigenpairs pairs = DenseEigen.of(matrix(reference.get("covariance")));
    double[][] samples =
        IntStream.range(0, 8)
            .mapToObj(k -> Vectors.scale(pairs.vectors()[k], Math.sqrt(8 * pairs.values()[k])))
            .toArray(double[][]::new);
    Factor factor =
        ProductGraphLearner.defaults()
            .withMethod("biglasso:alpha=" + reference.get("alpha"))
            .learn(Signals.of(samples, Axis.of("a", 8)))
            .factor("a");
    assertThat(factor.precision().orElseThrow().data)
        .containsExactly(matrix(reference.get("precision")).data, within(1e-5));
  }

  /** The penalties leave single nodes, a few blocks, and one block. */
  @ParameterizedTest
  @CsvSource({"30, 9.0", "30, 0.9", "200, 0.4", "30, 0.05"})
  void withOneAxisItsBlocksTogetherMeetTheOptimalityConditions(int samples, double alpha) {
    int n = 45;
    Random random = new Random(samples);
    double[][] values = new double[samples][n];
    for (double[] sample : values) {
      double[] causes = random.doubles(6, -2, 2).toArray();
      Arrays.setAll(sample, i -> (i % 7 < 6 ? causes[i % 7] : 0) + random.nextGaussian() / 2);
    }
    Factor factor =
        ProductGraphLearner.defaults()
            .withMethod("biglasso:alpha=" + alpha)
            .learn(Signals.of(values, Axis.of("a", n)))
            .factor("a");
    DMatrixRMaj precision = factor.precision().orElseThrow();
    DMatrixRMaj model = precision.copy();
    assertThat(CommonOps_DDRM.invert(model)).isTrue();
    DMatrixRMaj data = new DMatrixRMaj(values);
    DMatrixRMaj products = CommonOps_DDRM.multTransA(data, data, null);
    for (int k = 0; k < n * n; k++) {
      double excess = model.data[k] - products.data[k] / samples;
      if (precision.data[k] == 0) {
        assertThat(Math.abs(excess)).isLessThan(alpha + 1e-7);
      } else {
        double expected = k / n == k % n ? 0 : alpha * Math.signum(precision.data[k]);
        assertThat(excess).isCloseTo(expected, within(1e-7));
      }
    }
  }

  @Test
  void theProjectionMatchesTheReference() throws IOException {
    JsonNode reference = reference("laplacianProjection");
    SparseLaplacian expected =
        SparseLaplacian.ofAdjacency(JSON.convertValue(reference.get("weights"), double[][].class));
    assertThat(
            ProjectedBiGLassoLearner.project(
                    matrix(reference.get("matrix")), SolverOptions.defaults())
                .laplacian()
                .toDense()
                .data)
        .containsExactly(expected.toDense().data, within(1e-5));
  }

  @ParameterizedTest
  @CsvSource({"1, 0.1", "40, 0.02", "400, 0.001"})
  void withTwoAxesItMeetsTheDenseOptimalityConditions(int samples, double alpha) {
    Signals signals =
        SignalGenerator.of(List.of(GraphFamily.GRID.draw(6, 1), GraphFamily.ERDOS_RENYI.draw(7, 2)))
            .withNoise(0.2)
            .draw(samples, 1);
    LearnedGraph graph =
        ProductGraphLearner.defaults().withMethod("biglasso:alpha=" + alpha).learn(signals);
    List<DMatrixRMaj> factors =
        graph.factors().stream().map(factor -> factor.precision().orElseThrow()).toList();
    DMatrixRMaj gradient = CommonOps_DDRM.kron(factors.get(0), CommonOps_DDRM.identity(7), null);
    CommonOps_DDRM.addEquals(
        gradient, CommonOps_DDRM.kron(CommonOps_DDRM.identity(6), factors.get(1), null));
    CommonOps_DDRM.invert(gradient);
    IntStream.range(0, samples)
        .mapToObj(t -> new DMatrixRMaj(signals.sample(t)))
        .forEach(x -> CommonOps_DDRM.multAddTransB(-1.0 / samples, x, x, gradient));
    Shape shape = new Shape(6, 7);
    for (int m = 0; m < 2; m++) {
      for (int k = 0; k < factors.get(m).data.length; k++) {
        int i = k / shape.size(m);
        int j = k % shape.size(m);
        double pull = 0;
        for (int f = 0; f < shape.fibres(m); f++) {
          pull +=
              gradient.get(
                      shape.fibreStart(m, f) + i * shape.stride(m),
                      shape.fibreStart(m, f) + j * shape.stride(m))
                  / shape.fibres(m);
        }
        double entry = factors.get(m).data[k];
        assertThat(pull)
            .isCloseTo(
                i == j ? 0 : alpha * Math.signum(entry), within(1e-7 + (entry == 0 ? alpha : 0)));
      }
    }
    assertThat(DenseEigen.of(factors.get(0)).values()[0])
        .isCloseTo(DenseEigen.of(factors.get(1)).values()[0], within(1e-9));
  }
}
