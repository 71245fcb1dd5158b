package org.productgraph.solvers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.productgraph.Factor;
import org.productgraph.LearnedGraph;
import org.productgraph.ProductGraphLearner;
import org.productgraph.graph.PairValues;
import org.productgraph.internal.Normal;
import org.productgraph.internal.Shape;
import org.productgraph.internal.Vectors;
import org.productgraph.plugin.Registry;
import org.productgraph.run.Execution;
import org.productgraph.run.InvalidInputException;
import org.productgraph.signal.Axis;
import org.productgraph.signal.Distance;
import org.productgraph.signal.NodeScales;
import org.productgraph.signal.Signals;
import org.productgraph.signal.Statistics;
import org.productgraph.signal.TransformedSignals;
import org.productgraph.synthetic.SignalGenerator;

class DistancesTest {
  private static final ProductGraphLearner DEFAULTS = ProductGraphLearner.defaults();

  private static PairValues distances(String distance, Signals signals) {
    return DEFAULTS.withDistance(distance).statistics(signals).distances(0);
  }

  private static void assertSame(PairValues actual, PairValues expected) {
    for (int j = 0; j < expected.size(); j++) {
      for (int i = 0; i < j; i++) {
        assertThat(actual.get(i, j)).isCloseTo(expected.get(i, j), within(1e-8));
      }
    }
  }

  /** Standardizes each row, and takes mean squared differences, by the definitions. */
  private static PairValues directly(double[][] nodes) {
    for (double[] x : nodes) {
      double mean = Arrays.stream(x).filter(Double::isFinite).average().orElseThrow();
      Arrays.setAll(x, k -> x[k] - mean);
      double variance =
          Arrays.stream(x).filter(Double::isFinite).map(v -> v * v).average().orElseThrow();
      Arrays.setAll(x, k -> x[k] / Math.sqrt(variance));
    }
    return PairValues.of(
        nodes.length,
        (i, j) ->
            IntStream.range(0, nodes[0].length)
                .mapToDouble(k -> Math.pow(nodes[i][k] - nodes[j][k], 2))
                .filter(Double::isFinite)
                .average()
                .orElseThrow());
  }

  private static double[] scoresByCounting(double[] x) {
    long m = Arrays.stream(x).filter(Double::isFinite).count();
    return Arrays.stream(x)
        .map(
            v -> {
              double below = Arrays.stream(x).filter(w -> w < v).count();
              double equal = Arrays.stream(x).filter(w -> w == v).count();
              return Double.isNaN(v) ? v : Normal.quantile((below + (equal + 1) / 2) / (m + 1));
            })
        .toArray();
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2})
  void correlationAndRankMatchTheirDefinitionsOnEachAxisWithGapsAndTies(int m) {
    Signals signals =
        Cases.changed(
            SignalGenerator.of(Cases.graphs(1, 5, 4, 6)).withMissingRate(0.2).draw(9, 1),
            (cell, value) -> 100 * cell + Math.rint(3 * value));
    Shape shape = new Shape(5, 4, 6);
    double[][] nodes = new double[shape.size(m)][];
    Arrays.setAll(
        nodes,
        node ->
            Arrays.stream(Cases.samples(signals))
                .flatMapToDouble(
                    x ->
                        IntStream.range(0, 120)
                            .filter(cell -> shape.coordinate(cell, m) == node)
                            .mapToDouble(cell -> x[cell]))
                .toArray());
    double[][] scores =
        Arrays.stream(nodes).map(DistancesTest::scoresByCounting).toArray(double[][]::new);
    assertThat(Normal.quantile(0.975)).isCloseTo(1.959963984540054, within(1e-14));
    assertSame(DEFAULTS.withDistance("rank").statistics(signals).distances(m), directly(scores));
    Statistics one = DEFAULTS.withDistance("axis" + (m + 1), "correlation").statistics(signals);
    assertSame(one.distances(m), directly(nodes));
    assertSame(one.distances((m + 1) % 3), Statistics.of(signals).distances((m + 1) % 3));
  }

  @Test
  void theChangesOfTotalsAndTrendsAreTheRanksOfTheirSteps() {
    double[][] steps = Series.chain(300, 8, (node, step, before) -> step);
    PairValues expected = distances("rank", Series.signals(Arrays.copyOfRange(steps, 1, 300)));
    double[][] totals =
        Series.chain(300, 8, (node, step, before) -> before + Series.size(node) * (3 + step));
    assertSame(distances("changes", Series.signals(totals)), expected);
    assertSame(
        distances("changes", Series.signals(steps)), distances("rank", Series.signals(steps)));
  }

  @Test
  void changesAreTakenAlongAnotherAxisToo() {
    double[][] totals = Series.chain(300, 8, (node, step, before) -> before + 3 + step);
    Signals onAxes =
        Signals.of(
            new double[][][] {Vectors.transpose(totals)}, Axis.of("s", 8), Axis.of("t", 300));
    assertSame(distances("changes", onAxes), distances("changes", Series.signals(totals)));
  }

  @Test
  void totalsOfSeriesThatDriftAreFilteredTwice() {
    double[][] totals = Series.chain(400, 20, (node, step, before) -> before + step);
    for (int t = 1; t < totals.length; t++) {
      Vectors.add(totals[t], 1, totals[t - 1]);
    }
    // Neighbouring steps correlate by 0.8, which is a distance of 0.4.
    PairValues found = distances("changes", Series.signals(totals));
    assertThat(IntStream.range(1, 20).mapToDouble(node -> found.get(node - 1, node)))
        .allMatch(distance -> distance > 0.3 && distance < 0.55);
  }

  @ParameterizedTest
  @CsvSource({"pgl, 0", "pgl, 0.3", "mle, 0", "mle, 0.3"})
  void changesFindAChainThatValuesMiss(String method, double gaps) {
    Signals walks =
        Series.signals(
            Series.withGaps(
                Series.chain(800, 20, (node, step, before) -> before + Series.size(node) * step),
                gaps));
    ProductGraphLearner learner = DEFAULTS.withMethod(method);
    LearnedGraph graph = learner.withDistance("changes").learn(walks);
    assertThat(graph.isConverged()).isTrue();
    assertThat(graph.factor("s").distance()).contains("changes");
    assertThat(Series.chained(graph)).isEqualTo(1);
    assertThat(Series.chained(learner.learn(walks))).isLessThan(0.5);
  }

  @ParameterizedTest
  @CsvSource({"correlation, pgl", "rank, mle", "changes, pgl"})
  void constantNodesAreLeftOutAndTakeNeitherDegreeNorComponents(String distance, String method) {
    double[][] values =
        Series.chain(200, 40, (node, step, before) -> node < 16 ? step : 0.1 * node);
    double[][] varying =
        Arrays.stream(values).map(x -> Arrays.copyOf(x, 16)).toArray(double[][]::new);
    ProductGraphLearner learner = DEFAULTS.withMethod(method).withDistance(distance).withDegree(3);
    for (ProductGraphLearner asked : List.of(learner, learner.withComponents("s", 2))) {
      Factor all = asked.learn(Series.signals(values)).factor("s");
      Factor alone = asked.learn(Series.signals(varying)).factor("s");
      assertThat(all.laplacian().edges()).allMatch(edge -> edge.target() < 16);
      assertThat(all.laplacian().edgeCount()).isEqualTo(alone.laplacian().edgeCount());
      assertThat(all.clusters().count()).isEqualTo(alone.clusters().count() + 24);
      assertThat(all.warnings()).anyMatch(text -> text.startsWith("24 nodes are constant"));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"correlation", "rank", "changes"})
  void aLongAxisGivesTheSameGraph(String distance) {
    Signals signals =
        Series.signals(
            Series.withGaps(
                Series.chain(60, 300, (node, step, before) -> node == 7 ? 1 : before + step), 0.1));
    ProductGraphLearner learner =
        DEFAULTS.withMethod("pgl:overlap=discount").withDistance(distance).withStability(2);
    Factor stored = learner.learn(signals).factor("s");
    System.setProperty("pgl.distances", "tiled");
    try {
      Cases.assertClose(learner.learn(signals).factor("s").laplacian(), stored.laplacian(), 1e-8);
    } finally {
      System.clearProperty("pgl.distances");
    }
  }

  @Test
  void correlationCanBeGatheredInBatches() {
    double[][] values =
        Series.withGaps(Series.chain(90, 6, (node, step, before) -> Series.size(node) * step), 0.2);
    List<Signals> batches =
        Stream.of(0, 30, 60)
            .map(t -> Series.signals(Arrays.copyOfRange(values, t, t + 30)))
            .toList();
    NodeScales scales =
        batches.stream()
            .map(batch -> NodeScales.of(batch, "s", Execution.defaults()))
            .reduce(NodeScales::merge)
            .orElseThrow();
    Statistics merged =
        batches.stream()
            .map(
                batch ->
                    Statistics.of(TransformedSignals.identity(batch).standardized("s", scales)))
            .reduce(Statistics::merge)
            .orElseThrow();
    ProductGraphLearner learner = DEFAULTS.withDistance("correlation");
    assertThatThrownBy(() -> learner.learn(merged))
        .hasMessageContaining("its statistics are of the distance 'values'");
    Cases.assertClose(
        learner.learn(merged.preparedFor("s", "correlation")).product(),
        learner.learn(Series.signals(values)).product(),
        1e-9);
    assertThatThrownBy(() -> learner.statistics(batches.get(0)).merge(merged))
        .hasMessageContaining("'correlation' do not merge");
  }

  private record Plugin(Function<Distance.Context, Signals> work) implements Distance {
    @Override
    public String name() {
      return "own";
    }

    @Override
    public String description() {
      return "a test's own";
    }

    @Override
    public Signals prepare(Context context) {
      return work.apply(context);
    }

    LearnedGraph learn(Signals signals) {
      return DEFAULTS
          .withRegistry(Registry.defaults().with(this))
          .withDistance("own")
          .learn(signals);
    }
  }

  @Test
  void aPluginsDistanceIsUsedAndItsFaultsAreNamed() {
    Signals signals = Cases.smooth(1, 30, 8);
    Signals sizes = Cases.changed(signals, (cell, value) -> Math.abs(value));
    Cases.assertClose(
        new Plugin(context -> Cases.changed(context.signals(), (cell, value) -> Math.abs(value)))
            .learn(signals)
            .product(),
        DEFAULTS.learn(sizes).product(),
        0);
    assertThat(
            List.of(
                new Plugin(context -> null),
                new Plugin(context -> Cases.smooth(1, 30, 9)),
                new Plugin(context -> Cases.changed(signals, (cell, value) -> Double.NaN)),
                new Plugin(context -> Cases.changed(signals, (cell, value) -> value / 0))))
        .allSatisfy(
            plugin ->
                assertThatThrownBy(() -> plugin.learn(signals))
                    .isInstanceOf(InvalidInputException.class)
                    .hasMessageStartingWith("The distance 'own' fails on axis 'axis1'."));
  }

  @Test
  void whatTheUsersSignalsThrowOnALaterPassReachesThemUnchanged() {
    Signals data = Cases.smooth(1, 30, 8);
    RuntimeException lost = new IllegalStateException("The connection is lost.");
    AtomicInteger reads = new AtomicInteger();
    Signals flaky =
        new Signals() {
          @Override
          public List<Axis> axes() {
            return data.axes();
          }

          @Override
          public int samples() {
            return 30;
          }

          @Override
          public void read(int sample, double[] into, int offset) {
            if (reads.incrementAndGet() > 30) {
              throw lost;
            }
            data.read(sample, into, offset);
          }
        };
    assertThatThrownBy(() -> DEFAULTS.withDistance("rank").learn(flaky)).isSameAs(lost);
  }

  @Test
  void sharedOutagesDoNotRelateTotalsOfRareCounts() {
    Random random = new Random(1);
    double[][] values = new double[2000][];
    double[] totals = new double[10];
    for (int t = 0; t < values.length; t++) {
      Arrays.setAll(totals, node -> totals[node] + (random.nextInt(10) == 0 ? 1 : 0));
      values[t] = totals.clone();
      Arrays.fill(values[t], 0, random.nextInt(20) == 0 ? 5 : 0, Double.NaN);
    }
    // Unrelated nodes are at a distance of 2.
    PairValues found = distances("changes", Series.signals(values));
    assertThat(IntStream.range(1, 10).mapToDouble(node -> found.get(node - 1, node)))
        .allMatch(distance -> Math.abs(distance - 2) < 0.25);
  }

  @Test
  void aWeeklySeriesInADailyTableHasTheChangesOfItsWeeks() {
    double[][] weeks = Series.chain(100, 6, (node, step, before) -> 0.8 * before + step);
    double[][] days = new double[700][];
    Arrays.setAll(days, t -> t % 7 == 3 ? weeks[t / 7] : Vectors.filled(6, Double.NaN));
    assertSame(
        distances("changes", Series.signals(days)), distances("changes", Series.signals(weeks)));
  }
}
