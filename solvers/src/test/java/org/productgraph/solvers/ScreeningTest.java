package org.productgraph.solvers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.productgraph.solvers.Sensors.HOURS;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.productgraph.ProductGraphLearner;
import org.productgraph.graph.SparseLaplacian;
import org.productgraph.signal.Axis;
import org.productgraph.signal.Signals;

/** Faults must be found on every draw, and real extremes on none. */
class ScreeningTest {
  private static final SignalRestorer RESTORER = SignalRestorer.defaults().withOrdered("t");

  static IntStream seeds() {
    return IntStream.range(0, 10);
  }

  private static List<Integer> suspects(SignalRestorer restorer, double[][] values) {
    return restorer.screen(Sensors.signals(values)).suspects().stream()
        .flatMap(suspect -> suspect.readings().stream())
        .map(Screening.Reading::cell)
        .sorted()
        .toList();
  }

  private static List<Integer> suspects(double[][] values) {
    return suspects(RESTORER, values);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void glitchesAreFoundAloneInBurstsAndAtTheEnds(int seed) {
    double[][] values = Sensors.temperatures(new Random(seed));
    values[0][0] = -127;
    values[1][100] = 85;
    values[2][200] = 1e20;
    Arrays.fill(values[3], 300, 303, 6553.5);
    values[4][300] = 6553.5;
    values[5][HOURS - 1] = 999.9;
    List<Integer> cells = List.of(0, 700, 1400, 2100, 2101, 2102, 2700, 3599);
    assertThat(suspects(values)).isEqualTo(cells);
    assertThat(suspects(SignalRestorer.defaults(), values))
        .as("with no order given")
        .isEqualTo(cells);
    assertThat(suspects(Sensors.mapped(values, x -> 7 - 1e-6 * x))).isEqualTo(cells);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void aSensorThatDiesOrFreezesIsFoundThroughItsGaps(int seed) {
    double[][] values = Sensors.temperatures(new Random(seed));
    Arrays.fill(values[0], 100, 280, 0);
    Arrays.fill(values[0], 150, 160, Double.NaN);
    Arrays.fill(values[1], 400, 430, 20.05);
    assertThat(RESTORER.screen(Sensors.signals(values)).warnings())
        .singleElement()
        .asString()
        .contains(
            "170 readings stuck on 0 at s '0', t '100' until t '279'; 30 readings stuck on 20.05");
  }

  @Test
  void aCodeIsFoundInABurstOfAnyLengthAndBesideItsOwnStuckRun() {
    double[][] values = Sensors.temperatures(new Random(1));
    Arrays.fill(values[0], 100, 108, 6553.5);
    Arrays.fill(values[1], 200, 260, -999);
    values[1][400] = -999;
    // This leaps up just as the one before leaps back.
    values[2][401] = 3276.7;
    assertThat(suspects(values)).hasSize(8 + 60 + 1 + 1).doesNotHaveDuplicates();
  }

  @Test
  void aDailyPulseIsAHabit() {
    Random random = new Random(1);
    double[][] values = Sensors.temperatures(random);
    for (int hour = 7; hour < HOURS; hour += 24) {
      values[0][hour] = 500 + random.nextInt(100);
      values[1][hour + 5] = 0;
    }
    Arrays.setAll(values[1], hour -> values[1][hour] == 0 ? 0 : 300 + values[1][hour]);
    assertThat(suspects(values)).isEmpty();
  }

  @Test
  void aSensorIsFollowedThroughItsDaysBesideAnotherAxis() {
    double[][] values = Sensors.temperatures(new Random(1));
    Arrays.fill(values[0], 100, 280, 0);
    double[][] days = new double[HOURS / 24][Sensors.COUNT * 24];
    for (int day = 0; day < days.length; day++) {
      for (int s = 0; s < Sensors.COUNT; s++) {
        System.arraycopy(values[s], 24 * day, days[day], 24 * s, 24);
      }
    }
    Signals signals = Signals.of(days, Axis.of("site", 4), Axis.of("depth", 3), Axis.of("t", 24));
    ProductGraphLearner hours =
        ProductGraphLearner.defaults().withFixed("t", SparseLaplacian.chain(24));
    assertThat(SignalRestorer.defaults().withLearner(hours).screen(signals).suspects())
        .singleElement()
        .matches(suspect -> suspect.stuck() && suspect.readings().size() == 180);
  }

  @Test
  void aLoggerThatFreezesAllItsChannelsIsFound() {
    double[][] values = Sensors.temperatures(new Random(1));
    Arrays.stream(values).forEach(series -> Arrays.fill(series, 300, 340, series[300] + 0.01));
    assertThat(suspects(values)).hasSize(40 * Sensors.COUNT);
  }

  @Test
  void blankMarginsOfManySeriesAreTheirNatureButAFewDeadSensorsAreNot() {
    double[][] values = new double[200][];
    Arrays.setAll(values, k -> Sensors.temperatures(new Random(k))[0]);
    IntStream.range(0, 50).forEach(k -> Arrays.fill(values[k], 0, 100, k));
    assertThat(suspects(values)).hasSize(50 * 100);
    IntStream.range(50, 80).forEach(k -> Arrays.fill(values[k], 0, 100, k));
    assertThat(suspects(values)).isEmpty();
  }

  private static double[][] sunshine(Random random) {
    double[][] values = Sensors.weather(random);
    for (double[] series : values) {
      Arrays.setAll(
          series, h -> Math.max(0, Math.sin(Math.PI * (h - 6.5) / 12)) * Math.exp(series[h] / 3));
    }
    return values;
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void darkNightsAreNoFaultButADarkWeekIs(int seed) {
    double[][] values = sunshine(new Random(seed));
    assertThat(suspects(values)).isEmpty();
    Arrays.fill(values[0], 240, 408, 0);
    assertThat(suspects(values)).contains(240, 407).allMatch(cell -> cell > 230 && cell < 420);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void dryDaysStormsAndADrySeasonAreNoFault(int seed) {
    Random random = new Random(seed);
    double[][] rain =
        Sensors.mapped(
            Sensors.weather(random),
            x -> x < 0.3 ? 0 : Math.rint(10 * Math.exp(x + 0.7 * random.nextGaussian())));
    assertThat(suspects(rain)).isEmpty();
    Arrays.stream(rain).forEach(series -> Arrays.fill(series, 200, 450 + random.nextInt(30), 0));
    assertThat(suspects(rain)).isEmpty();
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void aFloodOrAHolidayThatNeighboursShareIsNoFault(int seed) {
    double[][] flood = Sensors.temperatures(new Random(seed));
    flood[0][300] = 900;
    flood[1][300] = 250;
    flood[2][301] = 400;
    assertThat(suspects(flood)).isEmpty();
    double[][] holiday = Sensors.mapped(Sensors.weather(new Random(seed)), x -> 1000 + 10 * x);
    Arrays.stream(holiday).forEach(series -> series[300] = 0);
    Arrays.stream(holiday).forEach(series -> Arrays.fill(series, 400, 424, 0));
    assertThat(suspects(holiday)).isEmpty();
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void switchesCeilingsAndMetersAreNoFault(int seed) {
    double[][] weather = Sensors.weather(new Random(seed));
    double[][] meters = Sensors.mapped(weather, x -> Math.max(0, Math.rint(100 * x + 100)));
    Arrays.stream(meters).forEach(series -> Arrays.parallelPrefix(series, Double::sum));
    for (double[][] values :
        List.of(
            Sensors.mapped(weather, x -> x > 0 ? 1 : 0),
            Sensors.mapped(weather, x -> Math.min(100, Math.rint(90 + 15 * x))),
            meters)) {
      assertThat(RESTORER.screen(Sensors.signals(values)).warnings()).isEmpty();
    }
  }

  @ParameterizedTest
  @CsvSource({"360, 0", "360, -180", "24, 0"})
  void anglesGetTheOfferOfTheirPeriodAndNoGlitches(double period, double start) {
    double[][] values =
        Sensors.mapped(
            Sensors.weather(new Random(1)), x -> start + (period + x * period / 12) % period);
    assertThat(RESTORER.screen(Sensors.signals(values)).warnings())
        .singleElement()
        .asString()
        .contains("`withPeriod(" + (int) period + ")`");
    assertThat(RESTORER.withPeriod(period).screen(Sensors.signals(values)).warnings()).isEmpty();
    double[][] steady = Sensors.temperatures(new Random(1));
    steady[0][300] = 358;
    assertThat(suspects(RESTORER.withPeriod(360), steady)).isEmpty();
  }
}
