package org.productgraph.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.productgraph.ProductGraphLearner;
import org.productgraph.graph.Partition;
import org.productgraph.graph.SparseLaplacian;
import org.productgraph.internal.Vectors;
import org.productgraph.io.GraphFile;
import org.productgraph.io.options.ReadOptions;
import org.productgraph.metrics.MutualInformation;
import org.productgraph.signal.Axis;
import org.productgraph.signal.Signals;
import org.productgraph.synthetic.SignalGenerator;

/** The method auto on public data whose related nodes are known. */
class OwnDataTest {
  private static final ProductGraphLearner DEFAULTS = ProductGraphLearner.defaults();
  private static final ProductGraphLearner AUTO = DEFAULTS.withMethod("auto");

  private record Case(String name, Signals signals, BiPredicate<Integer, Integer> related) {
    /** Returns the share of the nodes whose heaviest edge goes to a related node. */
    double score(ProductGraphLearner learner) {
      SparseLaplacian graph = learner.learn(signals).factors().get(0).laplacian();
      double[] heaviest = new double[graph.size()];
      double[] right = new double[graph.size()];
      graph.forEachEdge(
          (i, j, weight) -> {
            for (int[] ends : new int[][] {{i, j}, {j, i}}) {
              if (weight > heaviest[ends[0]]) {
                heaviest[ends[0]] = weight;
                right[ends[0]] = related.test(ends[0], ends[1]) ? 1 : 0;
              }
            }
          });
      return Vectors.sum(right) / right.length;
    }
  }

  /** Returns a function of a node, a sample and a position on a second axis as signals. */
  private static Signals signals(int nodes, int samples, int others, Cell cell) {
    double[][] values = new double[samples][nodes * others];
    for (int t = 0; t < samples; t++) {
      int sample = t;
      Arrays.setAll(values[t], k -> cell.at(k / others, sample, k % others));
    }
    Axis axis = Axis.of("a", nodes);
    return others == 1 ? Signals.of(values, axis) : Signals.of(values, axis, Axis.of("b", others));
  }

  private interface Cell {
    double at(int node, int sample, int other);
  }

  private static Case stations(String name, int nodes, int samples, int others) {
    double[] values = Run.realArray(name, "values");
    double[] related = Run.realArray(name, "related");
    return new Case(
        name,
        signals(nodes, samples, others, (i, t, k) -> values[(i * samples + t) * others + k]),
        (i, j) -> related[i * nodes + j] > 0);
  }

  private static Case grouped(String name, String file, Signals signals) {
    double[] groups = Run.realArray(file, "group");
    return new Case(name, signals, (i, j) -> groups[i] == groups[j]);
  }

  private static Signals prices() {
    double[] prices = Run.realArray("stocks", "values");
    return signals(452, 1258, 1, (i, t, k) -> prices[i * 1258 + t]);
  }

  private static List<Case> cases() {
    double[] prices = Run.realArray("stocks", "values");
    double[] cells = Run.realArray("cells", "values");
    double[] metro = Run.realArray("hangzhou", "values");
    Cell returns = (i, t, k) -> Math.log(prices[i * 1258 + t + 1]) - Math.log(prices[i * 1258 + t]);
    return List.of(
        stations("molene", 32, 31, 24),
        stations("beijing", 36, 8759, 1),
        grouped("prices", "stocks", prices()),
        grouped("returns", "stocks", signals(452, 1257, 1, returns)),
        grouped("cells", "cells", signals(182, 1, 167, (i, t, k) -> cells[i * 167 + k])),
        new Case(
            "hangzhou",
            signals(108, 25, 80, (i, t, k) -> metro[(k * 25 + t) * 108 + i]),
            (i, j) -> Math.abs(i - j) == 1));
  }

  @Test
  void theHeaviestEdgesGoToRelatedNodes() {
    double mean = 0;
    for (Case real : cases()) {
      double score = real.score(AUTO);
      double plain = real.score(DEFAULTS);
      System.out.printf("%s: %.2f by default, %.2f with auto%n", real.name(), plain, score);
      assertThat(score).as(real.name()).isGreaterThanOrEqualTo(plain);
      mean += score / 6;
    }
    assertThat(mean).isGreaterThanOrEqualTo(0.85);
  }

  @Test
  void pricesClusterIntoSectors() {
    Partition sectors =
        Partition.of(
            Arrays.stream(Run.realArray("stocks", "group")).mapToInt(k -> (int) k).toArray());
    Partition found = AUTO.withComponents("a", 10).learn(prices()).clusters();
    double nmi = MutualInformation.normalized(sectors, found);
    System.out.printf("Ten sectors from prices, with auto: NMI %.3f%n", nmi);
    assertThat(nmi).isGreaterThanOrEqualTo(0.7);
  }

  @ParameterizedTest
  @ValueSource(strings = {"pgl", "auto"})
  void thePapersComponentsAreCounted(String method) {
    Path file = Run.data("component-graphs.mat");
    ReadOptions options = ReadOptions.defaults();
    SignalGenerator model =
        SignalGenerator.of(
            List.of(
                GraphFile.read(file, 20, options.withReaderArgument("variable", "Lp")).normalized(),
                GraphFile.read(file, 15, options.withReaderArgument("variable", "Lq"))
                    .normalized()));
    ProductGraphLearner learner =
        DEFAULTS
            .withMethod(method)
            .withSuggestedComponents("axis1")
            .withSuggestedComponents("axis2");
    long right =
        IntStream.range(0, 60)
            .mapToObj(seed -> learner.learn(model.draw(1000, seed)))
            .filter(graph -> graph.factor("axis1").clusters().count() == 4)
            .filter(graph -> graph.factor("axis2").clusters().count() == 3)
            .count();
    System.out.printf("%s: both counts are right in %d of 60 draws%n", method, right);
    assertThat(right).isGreaterThanOrEqualTo(59);
  }
}
