package org.productgraph.solvers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.productgraph.ProductGraphLearner;
import org.productgraph.graph.SparseLaplacian;
import org.productgraph.internal.Vectors;
import org.productgraph.problem.Status;
import org.productgraph.run.Execution;
import org.productgraph.signal.Axis;
import org.productgraph.signal.Signals;
import org.productgraph.signal.TransformedSignals;
import org.productgraph.solvers.options.FillModel;
import org.productgraph.solvers.options.FillScale;
import org.productgraph.synthetic.GraphFamily;
import org.productgraph.synthetic.SignalGenerator;

class ImputationTest {
  private static final SignalRestorer RESTORER = SignalRestorer.defaults();
  private static final GappySeries SMALL = GappySeries.drifting(9, 120, 1).withOutages(6);

  private static SignalRestorer learning(UnaryOperator<ProductGraphLearner> settings) {
    return RESTORER.withLearner(settings.apply(ProductGraphLearner.defaults()));
  }

  private static boolean isFixed(Restoration filled, String axis) {
    return filled.graph().factor(axis).convergence().status() == Status.FIXED;
  }

  @Test
  void samplesThatAreTimeAreToBeMadeAnAxisIfInterpolationWins() {
    double[][] steps = Series.noise(1, 200, 5);
    for (int t = 1; t < steps.length; t++) {
      Vectors.add(steps[t], 1, steps[t - 1]);
    }
    Signals walks = Series.signals(Series.withGaps(steps, 0.1));
    assertThat(RESTORER.withModel(FillModel.GRAPH).impute(walks).graph().warnings())
        .anyMatch(text -> text.contains("interpolation did better") && text.contains("an axis"));
  }

  /** One draw has only 48 long outages, and its coverage varies by 0.035, so draws are averaged. */
  @ParameterizedTest
  @CsvSource({"AUTO, 1, 1", "AUTO, 25, 4", "GRAPH, 25, 4"})
  void theStatedErrorAndTheIntervalHoldForShortAndLongGaps(FillModel model, int length, int draws) {
    double covered = 0;
    for (int seed = 1; seed <= draws; seed++) {
      GappySeries data = GappySeries.drifting(12, 600, seed).withOutages(length);
      Restoration filled = RESTORER.withModel(model).withInterval(0.9).impute(data.signals());
      assertThat(data.mae(filled)).isLessThan(0.7 * data.maeOfInterpolation());
      assertThat(filled.validation().get(0).mae() / data.mae(filled)).isBetween(0.8, 1.25);
      covered += coverage(data, filled) / draws;
    }
    assertThat(covered).isBetween(0.85, 0.96);
  }

  private static double coverage(GappySeries data, Restoration filled) {
    double[] lower = filled.interval().orElseThrow().lower().sample(0);
    double[] upper = filled.interval().orElseThrow().upper().sample(0);
    double[] truth = data.truth();
    double[] fills = filled.signals().sample(0);
    assertThat(IntStream.range(0, truth.length))
        .allMatch(k -> lower[k] <= fills[k] && fills[k] <= upper[k])
        .allMatch(
            k -> Double.isNaN(data.seen()[k]) || (lower[k] == truth[k] && upper[k] == truth[k]));
    double covered = data.gaps().filter(k -> lower[k] <= truth[k] && truth[k] <= upper[k]).count();
    return covered / data.gaps().count();
  }

  @Test
  void theIntervalIsWiderDeepInsideAGap() {
    GappySeries data = GappySeries.drifting(9, 400, 3).withOutages(20);
    System.arraycopy(data.truth(), 0, data.seen(), 0, 400);
    Arrays.fill(data.seen(), 100, 121, Double.NaN);
    Restoration.Interval bounds =
        RESTORER.withInterval(0.8).impute(data.signals()).interval().orElseThrow();
    double[] widths = bounds.upper().sample(0);
    Vectors.add(widths, -1, bounds.lower().sample(0));
    assertThat(widths[110]).isGreaterThan(1.5 * widths[100]).isGreaterThan(1.5 * widths[120]);
  }

  @Test
  void shortMonthlySeriesGainOverInterpolation() {
    Random random = new Random(4);
    GappySeries data =
        GappySeries.drifting(14, 120, 4)
            .mapped(
                (cell, x) ->
                    x
                        + (2 + cell / 1000) * Math.sin(Math.PI * cell / 6)
                        + 0.3 * random.nextGaussian())
            .withOutages(2);
    assertThat(data.mae(RESTORER.impute(data.signals())))
        .isLessThan(0.5 * data.maeOfInterpolation());
  }

  @ParameterizedTest
  @EnumSource(FillModel.class)
  void amountsGetNoNegativeFillOrBoundOnAnyScale(FillModel model) {
    GappySeries data = SMALL.mapped((cell, x) -> Math.max(0, x - cell / 120 + 3)).withOutages(6);
    Restoration filled =
        RESTORER
            .withModel(model)
            .withScale(FillScale.PLAIN)
            .withInterval(0.9)
            .impute(data.signals());
    assertThat(Arrays.stream(filled.signals().sample(0))).allMatch(x -> x >= 0);
    assertThat(Arrays.stream(filled.interval().orElseThrow().lower().sample(0)))
        .allMatch(x -> x >= 0);
  }

  @Test
  void valuesThatChangeByPercentagesAreFilledOnLogarithms() {
    GappySeries data =
        GappySeries.drifting(9, 300, 5)
            .mapped((cell, x) -> Math.exp(x - cell / 300))
            .withOutages(6);
    Restoration chosen = RESTORER.impute(data.signals());
    assertThat(chosen.graph().choices()).anyMatch(text -> text.contains("works on logarithms"));
    Restoration plain = RESTORER.withScale(FillScale.PLAIN).impute(data.signals());
    assertThat(plain.graph().choices()).noneMatch(text -> text.contains("works on"));
    assertThat(data.mae(chosen)).isLessThan(0.9 * data.mae(plain));
  }

  @Test
  void theUnitOfTheDataChangesNoFill() {
    double[] fills =
        RESTORER.withModel(FillModel.SPECTRAL).impute(SMALL.signals()).signals().sample(0);
    Signals scaled = Cases.changed(SMALL.signals(), (cell, value) -> 0x1p40 * value);
    assertThat(RESTORER.withModel(FillModel.SPECTRAL).impute(scaled).signals().sample(0))
        .containsExactly(Vectors.scale(fills, 0x1p40), within(0x1p40 * 1e-3));
  }

  @Test
  void timeIsRecognisedWhereverItStands() {
    Restoration last = RESTORER.impute(SMALL.signals());
    assertThat(isFixed(last, "t")).isTrue();
    assertThat(isFixed(last, "s")).isFalse();
    assertThat(last.graph().choices())
        .anyMatch(text -> text.startsWith("Axis 't' is taken as ordered"));

    double[][] byTime = new double[120][9];
    IntStream.range(0, 9 * 120)
        .forEach(cell -> byTime[cell % 120][cell / 120] = SMALL.seen()[cell]);
    Restoration samples = RESTORER.impute(Signals.of(byTime, Axis.of("s", 9)));
    assertThat(samples.graph().choices())
        .anyMatch(text -> text.startsWith("The samples are taken as ordered"));
    double[] fills = new double[9 * 120];
    Arrays.setAll(fills, cell -> samples.signals().sample(cell % 120)[cell / 120]);
    assertThat(SMALL.mae(fills)).isLessThan(1.2 * SMALL.mae(last));
  }

  @Test
  void nodesThatAreOnlySortedBySizeKeepTheirLearnedGraph() {
    Signals signals =
        SignalGenerator.of(List.of(GraphFamily.ERDOS_RENYI.draw(20, 1)))
            .withMissingRate(0.2)
            .draw(300, 1);
    Restoration filled =
        RESTORER.impute(Cases.changed(signals, (cell, value) -> value + 3 * (cell % 20)));
    assertThat(isFixed(filled, "axis1")).isFalse();
  }

  @Test
  void givenOptionsWin() {
    Signals signals = SMALL.signals();
    assertThat(isFixed(learning(l -> l.withDegree("t", 3)).impute(signals), "t")).isFalse();
    assertThat(isFixed(learning(l -> l.withDegree(3)).impute(signals), "t")).isTrue();
    Restoration weighted = RESTORER.withAlpha("s", 0.1).impute(signals);
    assertThat(isFixed(weighted, "t")).isFalse();
    assertThat(weighted.blend()).containsEntry("spectral", 0.0);
    assertThat(weighted.validation().get(0).method()).isEqualTo("graphs");
    Restoration spectral = RESTORER.withModel(FillModel.SPECTRAL).impute(signals);
    assertThat(spectral.validation().get(0).method()).isEqualTo("spectral");
    assertThat(spectral.graph().factor("s").laplacian().edgeCount()).isPositive();
  }

  @Test
  void theResultIsTheStatedBlendOfTheModels() {
    Restoration both = RESTORER.impute(SMALL.signals());
    double[] expected = new double[9 * 120];
    for (String model : List.of("graph", "spectral", "regression")) {
      double share = both.blend().get(model.replace("graph", "graphs"));
      Vectors.add(
          expected, share, RESTORER.withModels(model).impute(SMALL.signals()).signals().sample(0));
    }
    assertThat(both.signals().sample(0)).containsExactly(expected, within(1e-12));
  }

  @Test
  void threeAxesGiveOneResultAtAnyThreadCountAndReportOnTheCallersThread() {
    GappySeries data = GappySeries.drifting(12, 4320, 6).withOutages(30);
    Signals signals =
        Signals.of(
            new double[][] {data.seen()},
            Axis.of("s", 12),
            Axis.of("day", 20),
            Axis.of("slot", 216));
    Set<Thread> reporters = ConcurrentHashMap.newKeySet();
    Set<String> tasks = ConcurrentHashMap.newKeySet();
    Execution many =
        Execution.defaults()
            .withThreads(5)
            .withListener(
                (task, done, total) -> {
                  reporters.add(Thread.currentThread());
                  tasks.add(task);
                });
    Restoration filled = learning(l -> l.withExecution(many)).impute(signals);
    assertThat(filled.signals().sample(0))
        .containsExactly(
            learning(l -> l.withExecution(many.withThreads(1)))
                .impute(signals)
                .signals()
                .sample(0));
    assertThat(data.mae(filled)).isLessThan(0.7 * data.maeOfInterpolation());
    assertThat(reporters).containsExactly(Thread.currentThread());
    assertThat(tasks).contains("Choosing weights", "Fitting the spectral model");
  }

  @Test
  void aSeriesWithoutReadingsIsFlaggedAndGetsTheRangeOfAll() {
    double[] seen = SMALL.seen().clone();
    Arrays.fill(seen, 0, 120, Double.NaN);
    Restoration filled =
        RESTORER.withInterval(0.9).impute(new GappySeries(9, 120, SMALL.truth(), seen).signals());
    assertThat(filled.graph().warnings()).anyMatch(text -> text.contains("hold 120 gaps"));
    Restoration.Interval bounds = filled.interval().orElseThrow();
    assertThat(bounds.upper().sample(0)[60] - bounds.lower().sample(0)[60]).isGreaterThan(6);
  }

  @Test
  void aSeriesWithoutReadingsGetsTheLevelOfItsNeighboursInAGivenGraph() {
    GappySeries data = SMALL.mapped((cell, x) -> 0.01 * x + 10 * (cell / 120));
    Arrays.fill(data.seen(), 7 * 120, 8 * 120, Double.NaN);
    Restoration filled =
        learning(
                l ->
                    l.withFixed("s", SparseLaplacian.cycle(9))
                        .withFixed("t", SparseLaplacian.chain(120)))
            .withModel(FillModel.GRAPH)
            .withScale(FillScale.PLAIN)
            .impute(data.signals());
    assertThat(data.mae(filled)).isLessThan(1);
  }

  @Test
  void seriesThatAreMixturesOfEachOtherAreFilledByRegression() {
    double[] sources = new Random(11).doubles(3 * 200).toArray();
    double[] mixing = new Random(12).doubles(3 * 12, -1, 1).toArray();
    GappySeries data =
        GappySeries.drifting(12, 200, 11)
            .mapped(
                (cell, x) ->
                    IntStream.range(0, 3)
                        .mapToDouble(
                            k ->
                                mixing[(int) cell / 200 * 3 + k]
                                    * sources[(int) cell % 200 * 3 + k])
                        .sum());
    Arrays.fill(data.seen(), 50, 80, Double.NaN);
    Restoration filled = RESTORER.impute(data.signals());
    assertThat(data.mae(filled)).isLessThan(0.01 * data.maeOfInterpolation());
    assertThat(filled.blend()).containsEntry("graphs", 0.0);
    assertThat(filled.graph().choices())
        .contains("The graph smoother was far behind, and was not tuned.");
  }

  @Test
  void aSingleNoisySeriesGetsItsChain() {
    Random random = new Random(13);
    double[] wave = new double[400];
    Arrays.setAll(
        wave, t -> t % 9 == 4 ? Double.NaN : Math.sin(t / 20.0) + 0.7 * random.nextGaussian());
    assertThat(isFixed(RESTORER.impute(Signals.of(new double[][] {wave}, Axis.of("t", 400))), "t"))
        .isTrue();
  }

  @Test
  void aMarkerOfGapsIsNamed() {
    Signals marked =
        Cases.changed(SMALL.signals(), (cell, value) -> cell % 50 == 0 ? -9999 : value);
    for (Restoration result : List.of(RESTORER.impute(marked), RESTORER.denoise(marked))) {
      assertThat(result.graph().warnings())
          .anyMatch(text -> text.contains("The value -9999 occurs"));
    }
  }

  @Test
  void anIntervalBeyondTheHiddenReadingsIsWarnedOf() {
    assertThat(RESTORER.withInterval(0.99999).impute(SMALL.signals()).graph().warnings())
        .anyMatch(text -> text.contains("too few for an interval of 0.99999"));
  }

  @Test
  void settingsThatCannotHoldAreRefused() {
    Signals signals = SMALL.signals();
    Signals tiny =
        Signals.of(new double[][] {{1, 2, Double.NaN}, {2, 4, 3}, {3, 1, 1}}, Axis.of("s", 3));
    assertThatThrownBy(() -> RESTORER.withInterval(90)).hasMessageContaining("between 0 and 1");
    assertThatThrownBy(() -> RESTORER.withInterval(0.9).impute(tiny))
        .hasMessageContaining("too few readings");
    assertThatThrownBy(() -> RESTORER.withModel(FillModel.SPECTRAL).impute(tiny))
        .hasMessageContaining("too few readings");
    assertThatThrownBy(() -> RESTORER.withInterval(0.9).denoise(signals))
        .hasMessageContaining("for filling gaps only");
    assertThatThrownBy(() -> RESTORER.withScale(FillScale.ROOT).impute(signals))
        .hasMessageContaining("negative");
    assertThatThrownBy(
            () -> RESTORER.withScale(FillScale.ROOT).impute(TransformedSignals.log(tiny)))
        .hasMessageContaining("already transformed");
    assertThatThrownBy(() -> RESTORER.withModel(FillModel.SPECTRAL).withRidge(1).impute(signals))
        .hasMessageContaining("none of the graph smoother's settings");
    assertThatThrownBy(() -> RESTORER.withOrdered("time").impute(signals))
        .hasMessageContaining("no axis 'time'");
  }

  @Test
  void aSensorThatRanOnlyInOneSeasonIsFilledAtItsTrueLevel() {
    GappySeries data =
        GappySeries.drifting(9, 300, 7)
            .mapped((cell, x) -> 0.2 * x + 5 * Math.cos(Math.PI * (cell % 300) / 300));
    Arrays.fill(data.seen(), 120, 300, Double.NaN);
    // The mean of its readings is 3.8 above its level.
    assertThat(data.mae(RESTORER.withModel(FillModel.GRAPH).impute(data.signals()))).isLessThan(1);
  }

  @Test
  void daysThatEverySensorLostAreBridgedFromTheirNeighboursAndValidated() {
    GappySeries data = GappySeries.drifting(9, 480, 8);
    IntStream.range(0, 9 * 480)
        .filter(cell -> cell % 480 / 8 % 10 == 4)
        .forEach(cell -> data.seen()[cell] = Double.NaN);
    Restoration filled =
        RESTORER.impute(
            Signals.of(
                new double[][] {data.seen()},
                Axis.of("s", 9),
                Axis.of("day", 60),
                Axis.of("slot", 8)));
    assertThat(filled.graph().choices())
        .anyMatch(text -> text.contains("joins axis 'day' and axis 'slot'"));
    assertThat(data.mae(filled)).isLessThan(1.1 * data.maeOfInterpolation());
    assertThat(filled.validation().get(0).mae() / data.mae(filled)).isBetween(0.75, 1.5);
  }

  @Test
  void anOutageTooLongToCopyAnywhereIsWarnedOf() {
    GappySeries data = GappySeries.drifting(9, 200, 9);
    IntStream.range(0, 9 * 200)
        .filter(cell -> cell % 200 >= 50)
        .forEach(cell -> data.seen()[cell] = Double.NaN);
    assertThat(RESTORER.withModel(FillModel.GRAPH).impute(data.signals()).graph().warnings())
        .anyMatch(text -> text.startsWith("100% of the gaps lie in outages over twice as long"));
  }

  @Test
  void stationsAlongALineAreNotTakenForTime() {
    double[] noise = new Random(10).doubles(100).toArray();
    GappySeries data =
        GappySeries.drifting(12, 100, 10)
            .mapped((cell, x) -> Math.sin(cell / 400 + 40 * noise[(int) cell % 100]) + 0.02 * x)
            .withOutages(2);
    Restoration filled =
        RESTORER.withModel(FillModel.GRAPH).withOrdered("t").impute(data.signals());
    assertThat(isFixed(filled, "s")).isFalse();
    assertThat(isFixed(filled, "t")).isTrue();
  }
}
