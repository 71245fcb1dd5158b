package org.productgraph.solvers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.productgraph.Factor;
import org.productgraph.Feature;
import org.productgraph.LearnedGraph;
import org.productgraph.Learner;
import org.productgraph.ProductGraphLearner;
import org.productgraph.Settings;
import org.productgraph.StatisticsLearner;
import org.productgraph.graph.Edge;
import org.productgraph.graph.SparseLaplacian;
import org.productgraph.plugin.Registry;
import org.productgraph.run.Execution;
import org.productgraph.run.InvalidInputException;
import org.productgraph.signal.Axis;
import org.productgraph.signal.Signals;
import org.productgraph.signal.Statistics;

/** The nodes of a fixed axis are compared only for a method that may read their distances. */
class FixedAxisTest {
  private static final int STATIONS = 6;

  /** Returns one sample in which each station follows the one before, with a tenth in gaps. */
  private static Signals readings(int hours, long seed) {
    Random random = new Random(seed);
    double[] values = new double[hours * STATIONS];
    double level = 0;
    for (int cell = 0; cell < values.length; cell++) {
      level = 0.8 * level + random.nextGaussian();
      values[cell] = random.nextInt(10) == 0 ? Double.NaN : level;
    }
    return Signals.of(
        new double[][] {values}, Axis.of("hour", hours), Axis.of("station", STATIONS));
  }

  private static ProductGraphLearner withChain(int hours) {
    return ProductGraphLearner.defaults().withFixed("hour", SparseLaplacian.chain(hours));
  }

  /** A method that gathers no statistics, and so has them gathered for the checks on the data. */
  private static class Chains implements Learner {
    @Override
    public String name() {
      return "chains";
    }

    @Override
    public String description() {
      return "a chain on every axis";
    }

    @Override
    public Set<Feature> features() {
      return Set.of(Feature.FIXED);
    }

    @Override
    public LearnedGraph learn(Signals signals, Settings settings) {
      return chains(signals.axes());
    }

    LearnedGraph chains(List<Axis> axes) {
      return LearnedGraph.of(
          name(),
          axes.stream()
              .map(axis -> Factor.fixed(axis, SparseLaplacian.chain(axis.size())))
              .toList());
    }
  }

  /** A plugin that says nothing of fixed axes, and notes a distance of the first axis. */
  private static final class Reader extends Chains implements StatisticsLearner {
    final List<Double> seen = new ArrayList<>();

    @Override
    public LearnedGraph learn(Signals signals, Settings settings) {
      return StatisticsLearner.super.learn(signals, settings);
    }

    @Override
    public LearnedGraph learn(Statistics statistics, Settings settings) {
      seen.add(statistics.distances(0).get(3, 17));
      return chains(statistics.axes());
    }
  }

  @ParameterizedTest
  @CsvSource({"pgl, 0", "pgl, 2", "auto, 0", "auto, 2", "chains, 0"})
  void allocatesLessThanTheDistancesOfTheFixedAxisWouldTake(String method, int splits) {
    int hours = 10_000;
    Signals signals = readings(hours, 1);
    ProductGraphLearner plain =
        withChain(hours)
            .withRegistry(Registry.defaults().with(new Chains()))
            .withMethod(method)
            .withExecution(Execution.defaults().withThreads(1));
    ProductGraphLearner learner = splits > 0 ? plain.withStability(splits) : plain;
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    long before = threads.getCurrentThreadAllocatedBytes();
    LearnedGraph graph = learner.learn(signals);
    assertThat(threads.getCurrentThreadAllocatedBytes() - before)
        .isPositive()
        .isLessThan(4L * hours * hours);
    assertThat(graph.factor("station").laplacian().edgeCount()).isPositive();
    assertThat(graph.warnings()).noneMatch(warning -> warning.contains("could not be checked"));
  }

  @Test
  void givesTheResultOfCompleteStatistics() {
    Signals signals = readings(80, 1);
    ProductGraphLearner learner = withChain(80).withStability(5);
    Statistics complete = ProductGraphLearner.defaults().withStability(5).statistics(signals);
    Factor expected = learner.learn(complete).factor("station");
    Factor actual = learner.learn(signals).factor("station");
    assertThat(actual.laplacian().edges()).isNotEmpty().isEqualTo(expected.laplacian().edges());
    assertThat(actual.warnings()).isEqualTo(expected.warnings());
    for (Edge edge : expected.laplacian().edges()) {
      assertThat(actual.stability().orElseThrow().get(edge.source(), edge.target()))
          .isEqualTo(expected.stability().orElseThrow().get(edge.source(), edge.target()));
    }
  }

  @Test
  void aPluginGetsTheDistancesOfAFixedAxis() {
    Signals signals = readings(20, 1);
    Reader reader = new Reader();
    withChain(20)
        .withRegistry(Registry.defaults().with(reader))
        .withMethod("chains")
        .learn(signals);
    // These settings name pgl, but it is the plugin that reads the statistics.
    reader.learn(signals, withChain(20).settingsFor(signals.axes()));
    double distance = Statistics.of(signals).distances(0).get(3, 17);
    assertThat(reader.seen).containsExactly(distance, distance);
  }

  @Test
  void statisticsWithoutTheFixedAxisMergeAndSayWhatTheyLack() {
    Statistics first = Statistics.of(readings(20, 1));
    Statistics second = withChain(20).statistics(readings(20, 2));
    Statistics complete = first.merge(Statistics.of(readings(20, 2)));
    for (Statistics merged : List.of(first.merge(second), second.merge(first))) {
      assertThat(merged.hasDistances(0)).isFalse();
      assertThat(merged.scales(0).readings(4)).isEqualTo(complete.scales(0).readings(4));
      assertThat(merged.distances(1).get(0, 1)).isEqualTo(complete.distances(1).get(0, 1));
      assertThatThrownBy(() -> withChain(20).withMethod("mle").learn(merged))
          .isInstanceOf(InvalidInputException.class)
          .hasMessageContaining("without the distances of axis 'hour'");
    }
  }
}
