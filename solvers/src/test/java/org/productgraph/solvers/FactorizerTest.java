package org.productgraph.solvers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.NormOps_DDRM;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.productgraph.LearnedGraph;
import org.productgraph.graph.CellOrder;
import org.productgraph.graph.KroneckerSum;
import org.productgraph.graph.SparseLaplacian;
import org.productgraph.internal.Shape;
import org.productgraph.problem.SolverOptions;
import org.productgraph.signal.Axis;
import org.productgraph.synthetic.GraphFamily;

class FactorizerTest {
  private static Axis[] axes(int... sizes) {
    return IntStream.range(0, sizes.length)
        .mapToObj(m -> Axis.of("a" + m, sizes[m]))
        .toArray(Axis[]::new);
  }

  private static SparseLaplacian noisy(List<SparseLaplacian> factors, double noise) {
    KroneckerSum product = KroneckerSum.of(factors);
    SparseLaplacian.Builder builder = SparseLaplacian.builder(product.size());
    product.forEachEdge(builder::add);
    GraphFamily.ERDOS_RENYI.draw(product.size(), 9).scaled(noise).forEachEdge(builder::add);
    return builder.build();
  }

  @Test
  void matchesBothReferenceCases() {
    JsonNode reference = Cases.JSON.get("kronFact");
    SparseLaplacian.Builder graph = SparseLaplacian.builder(48);
    reference
        .get("edges")
        .forEach(
            edge -> graph.add(edge.get(0).asInt(), edge.get(1).asInt(), edge.get(2).asDouble()));
    Factorizer factorizer = Factorizer.defaults().withOrder(CellOrder.FIRST_FASTEST);
    Cases.assertMatches(
        factorizer.factorize(graph.build(), axes(6, 8)).graph(), reference.get("freeTrace"));
    Cases.assertMatches(
        factorizer.withFixedTrace().factorize(graph.build(), axes(6, 8)).graph(),
        reference.get("fixedTrace"));
  }

  @Property(tries = 40, seed = "8")
  void recoversAnExactProductAtAnyScale(
      @ForAll long seed,
      @ForAll @IntRange(min = 2, max = 3) int count,
      @ForAll @IntRange(min = -200, max = 200) int exponent) {
    Random random = new Random(seed);
    int[] sizes = random.ints(count, 2, 14).toArray();
    List<SparseLaplacian> factors =
        Cases.graphs(seed, sizes).stream()
            .map(graph -> graph.scaled(Math.pow(10, exponent + 8 * random.nextDouble())))
            .toList();
    Factorization found = Factorizer.defaults().factorize(KroneckerSum.of(factors), axes(sizes));
    assertThat(found.residual()).isLessThan(1e-12);
    assertThat(found.graph().warnings()).isEmpty();
    for (int m = 0; m < count; m++) {
      assertThat(found.graph().factors().get(m).laplacian().edgeCount())
          .isEqualTo(factors.get(m).edgeCount());
      Cases.assertClose(
          found.graph().factors().get(m).laplacian(),
          factors.get(m),
          1e-10 * factors.get(m).trace());
    }
  }

  @ParameterizedTest
  @CsvSource({"5,4,3,0.1", "5,4,3,5", "30,7,1,0.3", "2,2,9,1"})
  void aNoisyProductMeetsTheDenseOptimalityConditions(int p, int q, int r, double noise) {
    SparseLaplacian graph = noisy(Cases.graphs(1, p, q, r), noise);
    Factorization found = Factorizer.defaults().factorize(graph, axes(p, q, r));
    assertThat(found.graph().isConverged()).isTrue();
    DMatrixRMaj error =
        CommonOps_DDRM.subtract(found.graph().product().toDense(), graph.toDense(), null);
    assertThat(found.residual())
        .isCloseTo(NormOps_DDRM.normF(error) / NormOps_DDRM.normF(graph.toDense()), within(1e-12));
    Shape shape = new Shape(p, q, r);
    for (int m = 0; m < 3; m++) {
      for (int i = 0; i < shape.size(m); i++) {
        for (int j = 0; j < i; j++) {
          double slope = 0;
          for (int fibre = 0; fibre < shape.fibres(m); fibre++) {
            int u = shape.fibreStart(m, fibre) + i * shape.stride(m);
            int v = shape.fibreStart(m, fibre) + j * shape.stride(m);
            slope += error.get(u, u) + error.get(v, v) - 2 * error.get(u, v);
          }
          assertThat(Math.min(slope, found.graph().factors().get(m).laplacian().weight(i, j)))
              .isCloseTo(0, within(1e-7));
        }
      }
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void findsTheComponentsUnderNoise(boolean fixed) {
    List<SparseLaplacian> blocks =
        List.of(GraphFamily.COMMUNITY.draw(20, 4, 1), GraphFamily.COMMUNITY.draw(15, 3, 2));
    Factorizer factorizer = Factorizer.defaults().withComponents("a0", 4).withComponents("a1", 3);
    LearnedGraph found =
        (fixed ? factorizer.withFixedTrace() : factorizer)
            .factorize(noisy(blocks, 0.5), axes(20, 15))
            .graph();
    assertThat(found.isConverged()).isTrue();
    assertThat(found.product().components()).isEqualTo(KroneckerSum.of(blocks).components());
    assertThatThrownBy(
            () ->
                factorizer.withComponents("a0", 2).factorize(KroneckerSum.of(blocks), axes(20, 15)))
        .hasMessageContaining("already in 4 pieces");
  }

  @Test
  void warnsOfTheOtherOrderAndRefusesWrongSizes() {
    KroneckerSum product = KroneckerSum.of(Cases.graphs(2, 6, 9));
    assertThat(
            Factorizer.defaults()
                .withOrder(CellOrder.FIRST_FASTEST)
                .factorize(product, axes(6, 9))
                .graph()
                .warnings())
        .singleElement()
        .asString()
        .contains("`withOrder(LAST_FASTEST)`");
    assertThatThrownBy(() -> Factorizer.defaults().factorize(product, axes(6, 8)))
        .hasMessageContaining("do not multiply to the graph's 54 nodes");
  }

  @Property(tries = 30, seed = "14", edgeCases = EdgeCasesMode.NONE)
  void anyToleranceIsMetByAnySolver(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 8) int digits, @ForAll boolean ascent) {
    double tolerance = Math.pow(10, -digits);
    SparseLaplacian graph = noisy(Cases.graphs(seed, 9, 12), 0.5);
    Factorization found =
        Factorizer.defaults()
            .withSolverOptions(
                SolverOptions.defaults()
                    .withSolver(ascent ? "dual-ascent" : "projected-gradient")
                    .withTolerance(tolerance))
            .factorize(graph, axes(9, 12));
    assertThat(found.graph().isConverged()).isTrue();
    assertThat(found.graph().factors()).allMatch(factor -> factor.convergence().gap() <= tolerance);
    assertThat(found.residual())
        .isCloseTo(
            Factorizer.defaults().factorize(graph, axes(9, 12)).residual(), within(tolerance));
  }
}
