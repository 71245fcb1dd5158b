package org.productgraph.solvers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.productgraph.solvers.Sensors.COUNT;
import static org.productgraph.solvers.Sensors.HOURS;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.productgraph.ProductGraphLearner;
import org.productgraph.graph.SparseLaplacian;
import org.productgraph.signal.Signals;
import org.productgraph.signal.TransformedSignals;
import org.productgraph.solvers.options.FillModel;
import org.productgraph.solvers.options.SuspectPolicy;

/** What fills and bounds may be, and what may inform them. */
class SensorFillsTest {
  private static final SignalRestorer RESTORER =
      SignalRestorer.defaults().withOrdered("t").withModel(FillModel.GRAPH).withInterval(0.9);

  private final Random random = new Random(1);
  private final double[][] truth = Sensors.temperatures(random);
  private final double[][] seen = Sensors.withOutages(truth, random);

  private static List<double[]> fillsAndBounds(Restoration result) {
    Restoration.Interval bounds = result.interval().orElseThrow();
    return Stream.of(result.signals(), bounds.lower(), bounds.upper())
        .map(s -> s.sample(0))
        .toList();
  }

  private static DoubleSummaryStatistics estimates(SignalRestorer restorer, double[][] values) {
    double[] given = Sensors.signals(values).sample(0);
    return fillsAndBounds(restorer.impute(Sensors.signals(values))).stream()
        .flatMapToDouble(
            all ->
                IntStream.range(0, all.length)
                    .filter(k -> Double.isNaN(given[k]))
                    .mapToDouble(k -> all[k]))
        .summaryStatistics();
  }

  @Test
  void aGlitchStaysButItsValueChangesNoFillUnlessThatIsOverruled() {
    seen[3][2] = 6553.5;
    double[] first = RESTORER.impute(Sensors.signals(seen)).signals().sample(0);
    assertThat(first[3 * HOURS + 2]).isEqualTo(6553.5);
    seen[3][2] = -9999;
    first[3 * HOURS + 2] = -9999;
    assertThat(RESTORER.impute(Sensors.signals(seen)).signals().sample(0)).isEqualTo(first);
    Restoration used = RESTORER.withSuspects(SuspectPolicy.USE).impute(Sensors.signals(seen));
    assertThat(used.signals().sample(0)).isNotEqualTo(first);
    assertThat(used.graph().warnings()).anyMatch(text -> text.contains("a glitch of -9999"));
  }

  @Test
  void denoisingReplacesAGlitchByWhatItsNeighboursSay() {
    seen[3][2] = 6553.5;
    Restoration result =
        SignalRestorer.defaults()
            .withAlpha("s", 0.3)
            .withAlpha("t", 0.3)
            .withRidge(0.01)
            .denoise(Sensors.signals(seen));
    assertThat(result.signals().sample(0)[3 * HOURS + 2]).isCloseTo(truth[3][2], within(4.0));
    assertThat(result.screening().marks().sample(0)[3 * HOURS + 2]).isEqualTo(1);
  }

  @Test
  void aPileIsALimitUnlessAnotherIsGiven() {
    double[][] capped = Sensors.mapped(seen, x -> Math.min(21, x));
    Arrays.setAll(capped[0], hour -> hour / 100.0);
    assertThat(estimates(RESTORER, capped).getMax()).isEqualTo(21);
    DoubleSummaryStatistics given =
        estimates(RESTORER.withFloor(18).withCeiling(Double.POSITIVE_INFINITY), capped);
    assertThat(given.getMin()).isEqualTo(18);
    assertThat(given.getMax()).isGreaterThan(21);
  }

  @Test
  void amountsWithoutAFloorStillGetBounds() {
    double[][] amounts = Sensors.mapped(seen, x -> Math.max(0, x - 22));
    assertThat(estimates(RESTORER.withFloor(Double.NEGATIVE_INFINITY), amounts).getMin())
        .isNegative();
  }

  @Test
  void settingsThatContradictEachOtherAreRefused() {
    assertThatThrownBy(() -> RESTORER.withFloor(5).withCeiling(5)).hasMessageContaining("below");
    assertThatThrownBy(() -> RESTORER.withFloor(Double.NaN)).hasMessageContaining("a number");
    assertThatThrownBy(() -> RESTORER.withFloor(0).withPeriod(360))
        .hasMessageContaining("go round");
    Signals signals = Sensors.signals(seen);
    assertThatThrownBy(() -> RESTORER.withPeriod(360).impute(TransformedSignals.log(signals)))
        .hasMessageContaining("cannot be transformed");
    assertThatThrownBy(() -> RESTORER.withPositions("t", new double[HOURS]).impute(signals))
        .hasMessageContaining("each above the one before");
  }

  @Test
  void aMeterThatIsSaidToRiseFallsOnlyWhereItWasReset() {
    double[][] meters = Sensors.mapped(truth, x -> Math.max(0, Math.rint(x - 20)));
    Arrays.stream(meters).forEach(series -> Arrays.parallelPrefix(series, Double::sum));
    Arrays.stream(meters).forEach(series -> series[0] = 1e4);
    Signals signals = Sensors.signals(Sensors.withOutages(meters, random));
    SignalRestorer rising = RESTORER.withRising(true).withSuspects(SuspectPolicy.USE);
    for (double[] all : fillsAndBounds(rising.impute(signals))) {
      assertThat(IntStream.range(1, all.length).filter(k -> all[k] < all[k - 1]))
          .hasSize(COUNT)
          .allMatch(k -> k % HOURS == 1);
    }
    SignalRestorer smoother =
        SignalRestorer.defaults().withOrdered("t").withAlpha("s", 0).withAlpha("t", 0).withRidge(0);
    assertThat(
            smoother
                .withRising(true)
                .withSuspects(SuspectPolicy.USE)
                .denoise(Sensors.signals(meters))
                .signals()
                .sample(0))
        .containsExactly(Sensors.signals(meters).sample(0), within(1e-3));
  }

  @Test
  void turningAllAnglesTurnsTheirFills() {
    SignalRestorer fixed =
        SignalRestorer.defaults()
            .withLearner(
                ProductGraphLearner.defaults()
                    .withFixed("s", SparseLaplacian.chain(COUNT))
                    .withFixed("t", SparseLaplacian.chain(HOURS)))
            .withAlpha("s", 0.1)
            .withAlpha("t", 0.1)
            .withRidge(0.001)
            .withPaperFormulation(1)
            .withPeriod(360);
    double[] south =
        fixed.impute(Sensors.signals(Sensors.mapped(seen, x -> 80 + 5 * x))).signals().sample(0);
    double[] north =
        fixed
            .impute(Sensors.signals(Sensors.mapped(seen, x -> (260 + 5 * x) % 360)))
            .signals()
            .sample(0);
    assertThat(IntStream.range(0, south.length))
        .allMatch(k -> north[k] >= 0 && north[k] <= 360)
        .allMatch(k -> Math.abs(Math.abs(south[k] - north[k]) - 180) < 1e-6);
  }

  @Test
  void whatWasNeverReadIsWarnedOfOrKept() {
    Arrays.fill(seen[0], Double.NaN);
    Arrays.fill(seen[1], 0, 200, Double.NaN);
    Arrays.fill(seen[2], HOURS - 1, HOURS, Double.NaN);
    assertThat(RESTORER.impute(Sensors.signals(seen)).graph().warnings())
        .anyMatch(text -> text.contains("without any reading hold 600 gaps"))
        .anyMatch(text -> text.contains("begin late or end early, which makes 200 gaps"));
    for (double[] all : fillsAndBounds(RESTORER.withEmptyKept().impute(Sensors.signals(seen)))) {
      assertThat(IntStream.range(0, all.length).filter(k -> Double.isNaN(all[k])))
          .hasSize(801)
          .allMatch(k -> k < HOURS + 200 || k == 3 * HOURS - 1);
    }
  }
}
