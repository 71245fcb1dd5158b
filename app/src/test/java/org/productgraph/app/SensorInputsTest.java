package org.productgraph.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.productgraph.io.DataFile;
import org.productgraph.io.options.ReadOptions;

/** Invented files, each of which stands for a kind of trouble with real sensors. */
class SensorInputsTest {
  private static final Path INPUTS = Path.of("src/test/resources/sensors");
  private static final String WIDE = "impute %s --across s --axes s,time --interval 0.9 --out %s ";

  /** One model is enough to show a limit, and takes a fifth of the time. */
  private static final String QUICK = "--model graph";

  @TempDir Path out;

  /** A gap of a wide table with its fill. The truth is NaN if the file has none. */
  private record Gap(String series, double truth, double fill, double lower, double upper) {}

  private static List<List<String>> rows(Path file) throws IOException {
    return Files.readAllLines(file).stream().map(line -> List.of(line.split(",", -1))).toList();
  }

  private Run impute(String name, String options) {
    return Run.ok(WIDE + options, INPUTS.resolve(name + ".csv"), out);
  }

  private List<Gap> gaps(String name) throws IOException {
    List<List<String>> seen = rows(INPUTS.resolve(name + ".csv"));
    Path answers = INPUTS.resolve(name + ".truth.csv");
    List<List<String>> truth = Files.exists(answers) ? rows(answers) : seen;
    List<List<String>> filled = rows(out.resolve("completed.csv"));
    List<Gap> gaps = new ArrayList<>();
    for (int row = 1; row < seen.size(); row++) {
      for (int k = 1; k < seen.get(0).size(); k++) {
        if (seen.get(row).get(k).isEmpty()) {
          String series = seen.get(0).get(k);
          int lower = filled.get(0).indexOf(series + "_lower");
          String answer = truth.get(row).get(k);
          List<String> cells = filled.get(row);
          gaps.add(
              new Gap(
                  series,
                  answer.isEmpty() ? Double.NaN : Double.parseDouble(answer),
                  Double.parseDouble(cells.get(k)),
                  Double.parseDouble(cells.get(lower)),
                  Double.parseDouble(cells.get(lower + 1))));
        }
      }
    }
    return gaps;
  }

  private static double mean(List<Gap> gaps, ToDoubleFunction<Gap> term) {
    return gaps.stream().mapToDouble(term).average().orElseThrow();
  }

  private double rmse(String name) throws IOException {
    return Math.sqrt(mean(gaps(name), gap -> Math.pow(gap.fill - gap.truth, 2)));
  }

  @Test
  void aGlitchIsNamedMarkedAndKeptButInformsNoFill() throws IOException {
    assertThat(impute("spike", "").err()).contains("6553.5 at s 'a00', time '2023-05-09 08:00'");
    assertThat(rmse("spike")).isCloseTo(1.55, within(0.1));
    List<List<String>> rows = rows(out.resolve("completed.csv"));
    int last = rows.get(0).size() - 1;
    assertThat(rows.stream().filter(row -> !row.get(last).isEmpty()))
        .map(row -> row.get(1) + " " + row.get(last))
        .containsExactly("a00 suspect", "6553.5 a00");
    assertThat(out.resolve("suspects.csv"))
        .hasContent("s,time,reading,fault\na00,2023-05-09 08:00,6553.5,glitch");
  }

  @ParameterizedTest
  @ValueSource(strings = {"learn", "denoise"})
  void everyCommandNamesAGlitchByTheLabelOfItsSample(String command) {
    Run run =
        Run.ok(
            command + " %s --across s --axes s --sample time --out %s",
            INPUTS.resolve("spike.csv"),
            out);
    assertThat(run.err()).containsOnlyOnce("6553.5 at s 'a00', time '2023-05-09 08:00'");
  }

  @Test
  void learningLeavesAGlitchOutOnlyIfAsked() throws IOException {
    String learn = "learn %s --across s --axes s --sample time --out %s ";
    List<String> edges = new ArrayList<>();
    for (String option : List.of("", "--suspects ignore", "--missing 6553.5")) {
      Run.ok(learn + option, INPUTS.resolve("spike.csv"), out);
      edges.add(Files.readString(out.resolve("s.edges.csv")));
    }
    assertThat(edges.get(1)).isEqualTo(edges.get(2)).isNotEqualTo(edges.get(0));
  }

  @Test
  void stuckRunsInformNoFill() throws IOException {
    assertThat(impute("stuck", QUICK).err()).contains("180 readings stuck on 0 at s 'b01'");
    assertThat(gaps("stuck")).allMatch(gap -> Math.abs(gap.fill - gap.truth) < 5);
  }

  @ParameterizedTest
  @CsvSource({"binary, 1", "humidity, 100"})
  void aLimitOnWhichReadingsPileUpHoldsAndIsStated(String name, int ceiling) throws IOException {
    Run run = impute(name, QUICK);
    assertThat(run.out() + run.err())
        .contains("No estimate is above " + ceiling + ",")
        .doesNotContain("suspect");
    assertThat(gaps(name))
        .allMatch(
            gap ->
                0 <= gap.lower
                    && gap.lower <= gap.fill
                    && gap.fill <= gap.upper
                    && gap.upper <= ceiling);
  }

  @Test
  void eitherEndOfARangeMayBeEmpty() throws IOException {
    assertThat(impute("humidity", QUICK + " --range 60,").err()).contains("range that was given");
    assertThat(gaps("humidity")).allMatch(gap -> gap.lower >= 60 && gap.upper <= 100);
    Run.of(WIDE + "--range 100", INPUTS.resolve("humidity.csv"), out).assertRefused("LOW,HIGH");
  }

  @Test
  void directionsAreFilledOnTheCircle() throws IOException {
    Path file = INPUTS.resolve("wind.csv");
    assertThat(Run.ok("inspect %s", file).out()).contains("--period 360");
    assertThat(impute("wind", QUICK + " --period 360").err()).doesNotContain("warning");
    List<Gap> gaps = gaps("wind");
    assertThat(mean(gaps, gap -> Math.abs(Math.IEEEremainder(gap.fill - gap.truth, 360))))
        .isLessThan(16);
    assertThat(gaps)
        .allMatch(
            gap ->
                DoubleStream.of(gap.fill, gap.lower, gap.upper).allMatch(x -> x >= 0 && x <= 360));
    assertThat(
            mean(
                gaps,
                gap ->
                    (gap.truth - gap.lower + 360) % 360 <= (gap.upper - gap.lower + 360) % 360
                        ? 1
                        : 0))
        .isBetween(0.85, 0.97);
    Run.ok(
        "learn %s --across s --axes s --sample time --method auto --period 360 --degree 3 --out %s",
        file, out);
    assertThat(rows(out.resolve("s.edges.csv")).stream().skip(1))
        .isNotEmpty()
        .allMatch(edge -> edge.get(0).charAt(0) == edge.get(1).charAt(0));
  }

  @Test
  void runningTotalsNeverFall() throws IOException {
    impute("meters", "--model spectral");
    List<List<String>> rows = rows(out.resolve("completed.csv"));
    for (int k = 1; k < rows.get(0).size(); k++) {
      int column = k;
      if (!rows.get(0).get(k).equals("imputed")) {
        assertThat(rows.stream().skip(1).map(row -> Double.valueOf(row.get(column)))).isSorted();
      }
    }
  }

  /**
   * With two or three outages in a series, its true error is itself good to a factor of two or so.
   */
  @Test
  void eachSeriesHasBoundsAndAnErrorOnItsOwnScale() throws IOException {
    impute("units", "");
    List<List<String>> stated = rows(out.resolve("series-errors.csv"));
    assertThat(stated).hasSize(10);
    for (List<String> row : stated.subList(1, 10)) {
      List<Gap> own = gaps("units").stream().filter(gap -> gap.series.equals(row.get(0))).toList();
      double error = mean(own, gap -> Math.abs(gap.fill - gap.truth));
      assertThat(Double.parseDouble(row.get(3)) / error).as(row.get(0)).isBetween(1 / 3.0, 3.0);
      assertThat(mean(own, gap -> gap.upper - gap.lower) / error)
          .as(row.get(0))
          .isBetween(4 / 3.0, 12.0);
    }
  }

  @Test
  void unevenStepsCountAtTheirRealLengths() throws IOException {
    Run run = impute("irregular", "");
    assertThat(run.out() + run.err()).contains("real lengths");
    assertThat(rmse("irregular")).isLessThan(1.22);
  }

  private double[] variable(String name) {
    ReadOptions options =
        ReadOptions.defaults().withSample("none").withReaderArgument("variable", name);
    try (DataFile data = DataFile.open(out.resolve("completed.nc"), options)) {
      return data.signals().sample(0);
    }
  }

  @Test
  void landGetsWideBoundsAndAWarningOrStaysEmpty() {
    String command = "impute %s --sample none --interval 0.9 --model graph --out %s ";
    assertThat(Run.ok(command, INPUTS.resolve("land.nc"), out).err())
        .contains("8,160 gaps", "--keep-empty");
    double[] lower = variable("lower");
    double[] upper = variable("upper");
    assertThat(Run.ok(command + "--keep-empty", INPUTS.resolve("land.nc"), out).err())
        .doesNotContain("--keep-empty");
    double[] kept = variable("sst");
    double[] marks = variable("imputed");
    int map = 18 * 20;
    int[] land =
        IntStream.range(0, kept.length)
            .filter(
                cell ->
                    IntStream.range(0, 60).allMatch(t -> Double.isNaN(kept[t * map + cell % map])))
            .toArray();
    assertThat(Arrays.stream(land))
        .hasSize(8160)
        .allMatch(cell -> upper[cell] - lower[cell] > 2 && marks[cell] == 0);
  }

  @Test
  void timesThatAreSecondsApartAreRounded() throws IOException {
    Path file = INPUTS.resolve("jitter.csv");
    assertThat(Run.ok("inspect %s", file).out())
        .contains("--axes sensor,time:10min", "from 190 samples", "--sample time:10min");
    assertThat(Run.ok("learn %s --axes sensor --sample time --out %s", file, out).err())
        .contains("time:10min");
    assertThat(Run.ok("impute %s --axes sensor,time:10min --model graph --out %s", file, out).err())
        .doesNotContain("warning");
    List<List<String>> rows = rows(out.resolve("completed.csv"));
    assertThat(rows).hasSize(1 + 24 * 190);
    assertThat(rows.get(1).get(0)).isEqualTo("2023-05-01 00:00:56");
    assertThat(rows.get(rows.size() - 1).get(0)).matches("2023-05-0. ..:.0");
  }

  @Test
  void aSingleSeriesIsToBeFilledAndItsTiesAreRefused() {
    Path file = INPUTS.resolve("single.csv");
    assertThat(Run.ok("inspect %s", file).out().strip().lines())
        .last()
        .asString()
        .startsWith("pgl impute");
    Run.of("learn %s --axes time --out %s", file, out).assertRefused("1,046,324 edges");
  }

  @Test
  void aRemarkAfterTheLastCommaIsPassedOverButASplitNumberIsNot() throws IOException {
    assertThat(Run.ok("inspect %s", INPUTS.resolve("ragged.csv")).out())
        .contains("Line 19 has 'checked'", "station (6 nodes) from 100 samples");
    Path split =
        Files.writeString(
            out.resolve("split.csv"),
            Files.readString(INPUTS.resolve("ragged.csv")).replace("12.5,a00", "12,5,a00"));
    Run.of("inspect %s", split).assertRefused("needs quotes");
  }

  @Test
  void aRecordCounterIsNoSeries() throws IOException {
    List<String> lines = new ArrayList<>(Files.readAllLines(INPUTS.resolve("humidity.csv")));
    for (int row = 0; row < lines.size(); row++) {
      lines.set(
          row,
          lines.get(row).replaceFirst(",", row == 0 ? ",RECORD," : "," + (row + 70) % 400 + ","));
    }
    assertThat(Run.ok("inspect %s", Files.write(out.resolve("logger.csv"), lines)).out())
        .contains("12 columns of readings", "--axes series,time --ignore RECORD");
  }
}
