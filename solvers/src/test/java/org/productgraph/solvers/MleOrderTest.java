package org.productgraph.solvers;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.productgraph.LearnedGraph;
import org.productgraph.ProductGraphLearner;
import org.productgraph.graph.SparseLaplacian;
import org.productgraph.signal.Axis;
import org.productgraph.signal.Signals;

class MleOrderTest {
  /** This is a permutation, as no size here is a multiple of 7. */
  private static int moved(int node, int size) {
    return 7 * node % size;
  }

  /** Heavy tails put a few nodes far from all others, so their pairs stand in for each other. */
  @ParameterizedTest
  @CsvSource({"8, 200, 30, 1", "3, 10, 25, 12"})
  void reorderedNodesGiveTheSameEdges(long seed, int count, int first, int second) {
    Random random = new Random(seed);
    int cells = first * second;
    double[][] samples = new double[count][cells];
    double[][] reordered = new double[count][cells];
    for (int t = 0; t < count; t++) {
      for (int k = 0; k < cells; k++) {
        samples[t][k] = Math.exp(3.5 * random.nextGaussian());
        reordered[t][moved(k / second, first) * second + moved(k % second, second)] = samples[t][k];
      }
    }
    Axis[] axes =
        Stream.of(Axis.of("a", first), Axis.of("b", second))
            .filter(axis -> axis.size() > 1)
            .toArray(Axis[]::new);
    ProductGraphLearner mle = ProductGraphLearner.defaults().withMethod("mle");
    LearnedGraph graph = mle.learn(Signals.of(samples, axes));
    LearnedGraph other = mle.learn(Signals.of(reordered, axes));
    assertThat(List.of(graph, other)).allMatch(LearnedGraph::isConverged);
    for (Axis axis : axes) {
      SparseLaplacian expected = graph.factor(axis.name()).laplacian();
      SparseLaplacian found = other.factor(axis.name()).laplacian();
      int size = axis.size();
      for (int i = 0; i < size; i++) {
        for (int j = 0; j < i; j++) {
          assertThat(found.weight(moved(i, size), moved(j, size)) > 0)
              .isEqualTo(expected.weight(i, j) > 0);
        }
      }
    }
  }
}
