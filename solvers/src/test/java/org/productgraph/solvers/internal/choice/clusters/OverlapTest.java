package org.productgraph.solvers.internal.choice.clusters;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.productgraph.graph.Partition;
import org.productgraph.graph.SparseLaplacian;

class OverlapTest {
  private final Overlap overlap =
      new Overlap(Partition.of(0, 0, 0, 1, 1, 1, 2, 2), Partition.of(0, 0, 1, 1, 1, 1, 2, 2));

  /** Of 28 pairs, 7 and 8 are together and 5 in both, where chance gives 2. */
  @Test
  void pairsAgreeByTheAdjustedRandIndex() {
    assertThat(overlap.onPairs()).isCloseTo(3 / 5.5, within(1e-12));
  }

  /** Both cut 2 of 7 edges, and agree on 5 of them, where chance gives 29 in 49. */
  @Test
  void edgesAgreeByCohensKappa() {
    assertThat(overlap.onEdges(SparseLaplacian.chain(8)))
        .isCloseTo((5.0 / 7 - 29.0 / 49) / (1 - 29.0 / 49), within(1e-12));
  }

  @Test
  void onlyTheNodeThatMovedIsInAMinority() {
    assertThat(overlap.inMajority().stream()).containsExactly(0, 1, 3, 4, 5, 6, 7);
  }
}
