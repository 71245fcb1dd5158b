package org.productgraph.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.productgraph.io.DataFile;
import org.productgraph.io.options.ReadOptions;
import org.productgraph.signal.Axis;
import org.productgraph.signal.Signals;
import org.productgraph.solvers.SignalRestorer;

/** Invented inputs, each of which stands for a way in which a restoration can go wrong. */
class RestoringInputsTest {
  private static final Path INPUTS = Path.of("src/test/resources/restoring");
  private static final String IMPUTE = "impute %s --dims station,time --no-report --out %s ";

  @TempDir Path out;

  private static double[] array(Path file) {
    try (DataFile data = DataFile.open(file, ReadOptions.defaults().withSample("none"))) {
      return data.signals().sample(0);
    }
  }

  private double mae(String name) {
    double[] seen = array(INPUTS.resolve(name + ".npy"));
    double[] truth = array(INPUTS.resolve(name + ".truth.npy"));
    double[] filled = array(out.resolve("completed.npy"));
    return IntStream.range(0, seen.length)
        .filter(cell -> Double.isNaN(seen[cell]))
        .mapToDouble(cell -> Math.abs(filled[cell] - truth[cell]))
        .average()
        .orElseThrow();
  }

  @Test
  void standardizingDoesNotGiveHiddenReadingsAway() throws IOException {
    Run.ok(IMPUTE + "--standardize station", INPUTS.resolve("empty-nodes.npy"), out);
    String result = Files.readAllLines(out.resolve("validation.csv")).get(1);
    assertThat(Double.parseDouble(result.split(",")[2]) / mae("empty-nodes")).isBetween(0.75, 1.5);
  }

  @Test
  void theTrueGraphDoesNoHarm() {
    Path file = INPUTS.resolve("known-graph.npy");
    String smoother = IMPUTE + "--model GRAPH --fix time=chain";
    Run.ok(smoother, file, out);
    double learned = mae("known-graph");
    Run.ok(smoother + " --fix station=" + INPUTS.resolve("known-graph.edges.csv"), file, out);
    assertThat(mae("known-graph")).isLessThanOrEqualTo(learned);
  }

  @Test
  void aNodeOfOneReadingIsFilledInTheUnitsOfTheOthers() {
    Path file = INPUTS.resolve("tiny-units.npy");
    Run.ok(IMPUTE + "--standardize station", file, out);
    DoubleSummaryStatistics read =
        Arrays.stream(array(file)).filter(Double::isFinite).summaryStatistics();
    double margin = (read.getMax() - read.getMin()) / 10;
    assertThat(Arrays.stream(array(out.resolve("completed.npy"))))
        .allMatch(x -> x > read.getMin() - margin && x < read.getMax() + margin);
  }

  private static double noise(double[] values) {
    Signals signals = Signals.of(new double[][] {values}, Axis.of("a", 40), Axis.of("b", 50));
    return SignalRestorer.defaults().denoise(signals).weights().get("noise");
  }

  @Test
  void offsetsOfRowsAndColumnsAreNoNoise() {
    double[] values = array(INPUTS.resolve("offsets.npy"));
    double noise = noise(values);
    // It is 0.5, and the graphs of a single sample take some of it for signal.
    assertThat(noise).isBetween(0.3, 0.6);
    Arrays.setAll(values, cell -> values[cell] + 100 * Math.sin(cell % 50) + 7 * (cell / 50));
    assertThat(noise(values)).isCloseTo(noise, within(1e-3));
  }

  @Test
  void aSingleSeriesIsToBeMadeAChain() {
    Path file = INPUTS.resolve("one-series.npy");
    Run.of("denoise %s --out %s", file, out).assertRefused("--fix AXIS=chain");
    Run.ok("denoise %s --fix axis1=chain --out %s", file, out);
    assertThat(roughness(array(out.resolve("completed.npy"))))
        .isLessThan(0.8 * roughness(array(file)));
  }

  private static double roughness(double[] values) {
    return IntStream.range(2, values.length)
        .mapToDouble(k -> Math.abs(values[k] - 2 * values[k - 1] + values[k - 2]))
        .sum();
  }
}
