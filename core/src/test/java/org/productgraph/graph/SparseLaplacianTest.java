package org.productgraph.graph;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.productgraph.synthetic.GraphFamily;

class SparseLaplacianTest extends LaplacianContract {
  /** Large enough for the iterative eigensolver, with three zero eigenvalues. */
  @Override
  Laplacian graph() {
    return GraphFamily.PREFERENTIAL_ATTACHMENT.draw(330, 3, 1);
  }

  @Test
  void findsBothCopiesOfARingsEigenvalues() {
    int n = 1500;
    double[] expected =
        IntStream.of(0, 1, 1, 2, 2)
            .mapToDouble(k -> 2 - 2 * Math.cos(2 * Math.PI * k / n))
            .toArray();
    assertThat(SparseLaplacian.cycle(n).lowestEigenpairs(5).values())
        .containsExactly(expected, within(1e-12));
  }

  @Test
  void addsRepeatedEdgesAndRefusesBadOnes() {
    SparseLaplacian graph =
        SparseLaplacian.builder(3).add(2, 0, 1).add(0, 2, 2).add(1, 2, 0).build();
    assertThat(graph.edges()).containsExactly(new Edge(0, 2, 3));
    assertThat(graph.weight(2, 0)).isEqualTo(3);
    assertThat(graph.weight(0, 1)).isZero();
    assertThatThrownBy(() -> SparseLaplacian.builder(3).add(0, 1, -1))
        .hasMessageContaining("not negative");
    assertThatThrownBy(() -> SparseLaplacian.builder(3).add(1, 1, 1))
        .hasMessageContaining("different nodes");
    assertThatThrownBy(() -> SparseLaplacian.ofAdjacency(new double[][] {{0, 1}, {2, 0}}))
        .hasMessageContaining("not symmetric");
  }
}
