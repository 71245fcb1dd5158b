package org.productgraph.cluster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.productgraph.graph.Partition;
import org.productgraph.graph.SparseLaplacian;

class SuggestedClustersTest {
  /** Cliques of six in a row, joined by one light edge each, and then some nodes without edges. */
  private static SparseLaplacian cliques(int count, int unlinked) {
    SparseLaplacian.Builder graph = SparseLaplacian.builder(6 * count + unlinked);
    for (int i = 0; i < 6 * count; i++) {
      for (int j = i / 6 * 6; j < i; j++) {
        graph.add(i, j, 1);
      }
      if (i > 0 && i % 6 == 0) {
        graph.add(i - 1, i, 0.2);
      }
    }
    return graph.build();
  }

  @ParameterizedTest
  @CsvSource({"2, 0", "3, 2", "7, 1"})
  void findsLooselyJoinedCliquesAndLeavesUnlinkedNodesAlone(int count, int unlinked) {
    SuggestedClusters suggested = SuggestedClusters.of(cliques(count, unlinked));
    int[] expected =
        IntStream.range(0, 6 * count + unlinked).map(i -> i < 6 * count ? i / 6 : i).toArray();
    assertThat(suggested.count()).isEqualTo(count);
    assertThat(suggested.divide()).isEqualTo(Partition.of(expected));
    assertThat(suggested.isApproximate()).isFalse();
  }

  @Test
  void aRingIsOneClusterAndHasItsKnownEigenvalues() {
    SuggestedClusters suggested = SuggestedClusters.of(SparseLaplacian.cycle(40));
    assertThat(suggested.count()).isEqualTo(1);
    double[] expected =
        IntStream.range(0, 12).mapToDouble(k -> 1 - Math.cos((k + 1) / 2 * Math.PI / 20)).toArray();
    assertThat(suggested.eigenvalues()).containsExactly(expected, within(1e-9));
  }

  @Test
  void withoutEdgesEachNodeIsACluster() {
    SuggestedClusters suggested = SuggestedClusters.of(SparseLaplacian.builder(3).build());
    assertThat(suggested.count()).isEqualTo(3);
    assertThat(suggested.divide()).isEqualTo(Partition.of(0, 1, 2));
    assertThat(suggested.eigenvalues()).isEmpty();
  }
}
