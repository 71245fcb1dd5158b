package org.productgraph.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.productgraph.internal.Text;
import org.productgraph.internal.Vectors;
import org.productgraph.io.DataFile;
import org.productgraph.io.options.ReadOptions;
import org.productgraph.signal.Axis;
import org.productgraph.signal.Signals;
import org.productgraph.solvers.Restoration;
import org.productgraph.solvers.SignalRestorer;

class ImputeTest {
  private static final Path INPUTS = Path.of("src/test/resources/hard");
  private static final String WIDE = "impute %s --across s --axes s,date --out %s";

  @TempDir Path out;

  private static double[] array(Path file) {
    try (DataFile data = DataFile.open(file, ReadOptions.defaults().withSample("none"))) {
      return data.signals().sample(0);
    }
  }

  /** Returns the ten columns of values of a wide table, row after row. */
  private static double[] wide(Path file) throws IOException {
    return Files.readAllLines(file).stream()
        .skip(1)
        .flatMap(line -> Arrays.stream(line.split(",", -1)).skip(1).limit(10))
        .mapToDouble(cell -> cell.isEmpty() ? Double.NaN : Double.parseDouble(cell))
        .toArray();
  }

  /** Returns the result's RMSE for 1, and its MAE for 2. */
  private double stated(int column) throws IOException {
    return Double.parseDouble(
        Files.readAllLines(out.resolve("validation.csv")).get(1).split(",")[column]);
  }

  @Test
  void rainGetsNoNegativeFill() throws IOException {
    Run.ok(WIDE + " --fix date=chain", INPUTS.resolve("rain.csv"), out);
    assertThat(Arrays.stream(wide(out.resolve("completed.csv"))))
        .hasSize(3000)
        .allMatch(x -> x >= 0);
  }

  @Test
  void theLogarithmOfRainIsRefusedInFavourOfOneThatKeepsTheZeros() {
    Run.of(WIDE + " --fix date=chain --log", INPUTS.resolve("rain.csv"), out)
        .assertRefused("--log1p");
  }

  @Test
  void theStatedErrorOfLongGapsIsNearTheTrueOne() throws IOException {
    Path file = INPUTS.resolve("long_gaps.csv");
    Run run = Run.ok(WIDE + " --fix date=chain", file, out);
    assertThat(run.out()).contains("Blend: graphs ", "spectral");
    double statedMae =
        Double.parseDouble(Files.readAllLines(out.resolve("validation.csv")).get(1).split(",")[2]);
    assertThat(run.out())
        .contains("the fills were off by " + Text.number(statedMae) + " on average.");
    double[] seen = wide(file);
    double[] filled = wide(out.resolve("completed.csv"));
    double[] truth = array(INPUTS.resolve("long_gaps_truth.npy"));
    double rmse =
        Math.sqrt(
            IntStream.range(0, seen.length)
                .filter(cell -> Double.isNaN(seen[cell]))
                .mapToDouble(cell -> Math.pow(filled[cell] - truth[cell], 2))
                .average()
                .orElseThrow());
    assertThat(rmse).isLessThan(2.7);
    assertThat(stated(1) / rmse).isBetween(0.8, 1.25);
  }

  @Test
  void datesOrderAnAxisAndTheIntervalReachesTheTableAndTheReport() throws IOException {
    Run run = Run.ok(WIDE + " --interval 0.8 --model graph", INPUTS.resolve("rain.csv"), out);
    assertThat(run.out())
        .contains("Axis 'date' is taken as ordered, as its labels say", "smoother works on");
    assertThat(run.out()).doesNotContain("spectral");
    assertThat(Files.readAllLines(out.resolve("completed.csv")).get(0))
        .contains("s00_lower,s00_upper");
    assertThat(Files.readString(out.resolve("report.html"))).contains("80% interval");
  }

  @Test
  void refusalsNameTheOptions() {
    Path rain = INPUTS.resolve("rain.csv");
    Run.of(WIDE + " --interval 90", rain, out).assertRefused("between 0 and 1");
    Run.of(WIDE + " --model spectral --alpha 1", rain, out).assertRefused("--model");
    Run.of(WIDE + " --scale root --log1p", rain, out).assertRefused("--scale");
  }

  @Test
  void inASmallHeapTheSpectralModelIsLeftOutWithAWarning(@TempDir Path input) throws Exception {
    Random random = new Random(1);
    StringBuilder table = new StringBuilder("a,b,value\n");
    for (int cell = 0; cell < 1000 * 12; cell++) {
      String value = cell % 7 == 0 ? "" : Double.toString(random.nextGaussian());
      table.append(cell / 12).append(',').append(cell % 12).append(',').append(value).append('\n');
    }
    Path file = Files.writeString(input.resolve("wide.csv"), table);
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx56m",
                "-cp"));
    command.addAll(
        List.of(
            System.getProperty("java.class.path"),
            Main.class.getName(),
            "impute",
            file.toString()));
    command.addAll(
        List.of("--axes", "a,b", "--fix", "b=chain", "--no-report", "--out", out.toString()));
    Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
    String said = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(process.waitFor()).as(said).isZero();
    assertThat(said).contains("A model was left out. The spectral model", "JAVA_OPTS=-Xmx");
  }

  @Test
  void beatsThePublishedRecordOnLostDaysOfCarParks() {
    double[] truth = Run.realArray("birmingham", "values");
    double[] kept = Run.realArray("birmingham", "kept_nm40");
    double[] seen = new double[truth.length];
    Arrays.setAll(seen, cell -> kept[cell] > 0 ? truth[cell] : Double.NaN);
    Restoration filled =
        SignalRestorer.defaults()
            .impute(
                Signals.of(
                    new double[][] {seen},
                    Axis.of("park", 30),
                    Axis.of("day", 77),
                    Axis.of("slot", 18)));
    double[] fills = filled.signals().sample(0);
    double[] errors =
        IntStream.range(0, truth.length)
            .filter(cell -> kept[cell] == 0 && !Double.isNaN(truth[cell]))
            .mapToDouble(cell -> Math.abs(fills[cell] - truth[cell]))
            .toArray();
    assertThat(Math.sqrt(Vectors.dot(errors, errors) / errors.length)).isLessThan(69.53);
    assertThat(filled.validation().get(0).mae() * errors.length / Vectors.sum(errors))
        .isBetween(0.75, 1.5);
  }
}
