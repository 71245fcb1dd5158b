package org.productgraph;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.productgraph.graph.PairValues;
import org.productgraph.graph.SparseLaplacian;
import org.productgraph.plugin.Registry;
import org.productgraph.problem.Convergence;
import org.productgraph.problem.Solution;
import org.productgraph.problem.Status;
import org.productgraph.run.InvalidInputException;
import org.productgraph.signal.Axis;
import org.productgraph.signal.Signals;
import org.productgraph.signal.Statistics;

/** What a program with its own method gets without the solvers. */
class CoreAloneTest {
  private static final ProductGraphLearner LEARNER =
      ProductGraphLearner.defaults()
          .withRegistry(Registry.defaults().with(new Near()))
          .withMethod("near");

  /** Links the pairs that are nearer than 1. */
  private static final class Near implements StatisticsLearner {
    @Override
    public String name() {
      return "near";
    }

    @Override
    public String description() {
      return "links near pairs";
    }

    @Override
    public Set<Feature> features() {
      return EnumSet.of(Feature.COMPONENTS);
    }

    @Override
    public LearnedGraph learn(Statistics statistics, Settings settings) {
      PairValues distances = statistics.distances(0);
      SparseLaplacian.Builder graph = SparseLaplacian.builder(distances.size());
      for (int i = 0; i < distances.size(); i++) {
        for (int j = 0; j < i; j++) {
          graph.add(i, j, distances.get(i, j) < 1 ? 1 : 0);
        }
      }
      Solution solution = Solution.of(graph.build(), Convergence.direct(Status.CONVERGED));
      return LearnedGraph.of(name(), List.of(Factor.of(statistics.axes().get(0), solution)));
    }
  }

  /** Nodes 0 and 1 are twins, 2 is like them but far above, and 3 is constant. */
  private static Signals signals() {
    double[][] samples =
        new Random(1)
            .doubles(200)
            .mapToObj(x -> new double[] {x, x + 0.1 * Math.sin(1000 * x), x + 50, -9})
            .toArray(double[][]::new);
    return Signals.of(samples, Axis.of("node", 4));
  }

  @Test
  void theDataIsCheckedAndTheEdgesAreRated() {
    LearnedGraph graph = LEARNER.withStability(5).learn(signals());
    PairValues stability = graph.factor("node").stability().orElseThrow();
    assertThat(stability.get(0, 1)).isOne();
    assertThat(stability.get(0, 2)).isZero();
    assertThat(LEARNER.withStability(5).learn(signals()).factor("node").stability())
        .contains(stability);
    assertThat(graph.warnings())
        .anyMatch(warning -> warning.contains("1 node is constant"))
        .anyMatch(warning -> warning.contains("Levels and scales decide"));
  }

  @Test
  void countingClustersNamesTheMissingJar() {
    assertThatThrownBy(() -> LEARNER.withSuggestedComponents("node").learn(signals()))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("pgl-solvers");
  }
}
