package org.productgraph.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.productgraph.io.options.ReadOptions;
import org.productgraph.signal.Axis;
import org.productgraph.signal.Signals;

class CompletedNetcdfTest {
  private static final ReadOptions NONE = ReadOptions.defaults();

  @TempDir Path folder;

  private static Signals changed(Signals signals, DoubleUnaryOperator change) {
    double[][] values = Fixtures.values(signals);
    for (double[] sample : values) {
      Arrays.setAll(sample, cell -> change.applyAsDouble(sample[cell]));
    }
    return Signals.of(values, signals.axes().toArray(new Axis[0]));
  }

  /** Fills each gap with 1000, between 999 and 1001. */
  private Path complete(Path input, ReadOptions options, String out) {
    try (DataFile data = DataFile.open(input, options);
        ResultDirectory result = ResultDirectory.open(folder.resolve(out))) {
      result.addCompleted(
          data,
          changed(data.signals(), value -> Double.isNaN(value) ? 1000 : value),
          changed(data.signals(), value -> Double.isNaN(value) ? 999 : value),
          changed(data.signals(), value -> Double.isNaN(value) ? 1001 : value));
      result.commit();
    }
    return folder.resolve(out);
  }

  @ParameterizedTest
  @CsvSource({
    "classic.nc, temp, time",
    "four.nc, temp, station",
    "xarray-netcdf4.nc, v, depth",
    "odd.nc, v, none",
    "odd.nc, square, none",
    "groups.nc, model.run.v, time",
    "csc.h5ad, X, none"
  })
  void theResultHasTheInputsLabelsAndReadings(String file, String name, String sample) {
    Path input = ArrayFiles.path(file + ".gz");
    Path written =
        complete(input, ArrayFiles.variable(name).withSample(sample), "out")
            .resolve("completed.nc");
    try (DataFile before = DataFile.open(input, ArrayFiles.variable(name).withSample("none"));
        DataFile after = DataFile.open(written, NONE.withSample("none"))) {
      assertThat(after.variable()).contains(name.substring(name.lastIndexOf('.') + 1));
      assertThat(after.signals().axes()).isEqualTo(before.signals().axes());
      double[] readings = before.signals().sample(0);
      assertThat(after.signals().sample(0)).isEqualTo(filled(readings, 1000));
      assertThat(ArrayFiles.values(written, "lower")).isEqualTo(filled(readings, 999));
      assertThat(ArrayFiles.values(written, "upper")).isEqualTo(filled(readings, 1001));
      assertThat(ArrayFiles.values(written, "imputed"))
          .isEqualTo(Arrays.stream(readings).map(value -> Double.isNaN(value) ? 1 : 0).toArray());
    }
  }

  private static double[] filled(double[] readings, double fill) {
    return Arrays.stream(readings).map(value -> Double.isNaN(value) ? fill : value).toArray();
  }

  @Test
  void aVariableKeepsItsNameBeforeTheBounds() {
    Path first = complete(ArrayFiles.path("classic.nc.gz"), NONE, "first").resolve("completed.nc");
    Path second = complete(first, ArrayFiles.variable("upper"), "second").resolve("completed.nc");
    try (DataFile data = DataFile.open(second, NONE)) {
      assertThat(data.variable()).contains("upper");
    }
    assertThat(ArrayFiles.values(second, "upper_")).isEqualTo(ArrayFiles.values(first, "upper"));
  }

  @Test
  void withoutLabelsTheResultIsNumpys() throws IOException {
    assertThat(
            Fixtures.names(complete(ArrayFiles.path("classic.nc.gz"), NONE.withShape(12, 5), "a")))
        .contains("completed.npy", "imputed.npy", "lower.npy", "upper.npy")
        .doesNotContain("completed.nc");
    assertThat(
            Fixtures.names(
                complete(ArrayFiles.path("plain.h5.gz"), ArrayFiles.variable("gzip"), "b")))
        .contains("completed.npy");
  }
}
