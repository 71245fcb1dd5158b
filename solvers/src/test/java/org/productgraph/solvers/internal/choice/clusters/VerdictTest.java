package org.productgraph.solvers.internal.choice.clusters;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.productgraph.graph.Partition;

class VerdictTest {
  private static Level level(int clusters, double agreement) {
    int[] labels = IntStream.range(0, 200).map(node -> node % clusters).toArray();
    return new Level(1, Partition.of(labels), agreement);
  }

  private static Verdict among(Level... levels) {
    return new Verdict(List.of(levels), new double[0]);
  }

  @Test
  void aWinnerThatIsNotClearItselfSaysSo() {
    Verdict verdict = among(level(2, 0.7), level(20, 0.55));
    assertThat(verdict.chosen().orElseThrow().count()).isEqualTo(20);
    assertThat(verdict.sureness()).contains("55%, which is low");
    assertThat(among(level(2, 0.7), level(20, 0.65)).sureness()).contains("is 65%. No other");
  }

  @Test
  void withoutAClearLevelThereAreNoClusters() {
    Verdict verdict = among(level(2, 0.6), level(20, 0.55));
    assertThat(verdict.chosen()).isEmpty();
    assertThat(verdict.sureness()).contains("into 2, holds by only 60%");
  }
}
