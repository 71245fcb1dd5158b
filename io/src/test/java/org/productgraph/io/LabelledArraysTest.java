package org.productgraph.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.productgraph.io.ArrayFiles.axisNames;
import static org.productgraph.io.ArrayFiles.open;
import static org.productgraph.io.ArrayFiles.variable;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.productgraph.io.internal.table.NodeSpacing;
import org.productgraph.io.options.ReadOptions;
import org.productgraph.run.InvalidInputException;
import org.productgraph.signal.Axis;

class LabelledArraysTest {
  private static final ReadOptions NONE = ReadOptions.defaults();
  private static final Axis STATIONS = Axis.of("station", List.of("Zürich", "New York", "007"));

  @TempDir Path folder;

  static List<String> arrays() throws IOException {
    try (ZipFile expected = new ZipFile(ArrayFiles.path("expected.npz").toFile())) {
      return expected.stream().map(entry -> entry.getName().replace(".npy", "")).toList();
    }
  }

  @ParameterizedTest
  @MethodSource("arrays")
  void theValuesAreThoseThatTheFormatsOwnToolReads(String array) {
    String[] parts = array.split(" ", 2);
    assertThat(ArrayFiles.values(ArrayFiles.path(parts[0] + ".gz"), parts[1]))
        .isEqualTo(ArrayFiles.values(ArrayFiles.path("expected.npz"), array));
  }

  @ParameterizedTest
  @ValueSource(strings = {"classic.nc", "offset.nc", "cdf5.nc", "four.nc"})
  void theOnlyDataVariableIsReadWithItsLabelsAndWithoutItsSingleLevel(String file) {
    Axis time = Axis.of("time", List.of("2000-02-27", "2000-02-28", "2000-02-29", "2000-03-01"));
    Axis depth = Axis.of("depth", List.of("0.1", "0.2", "1", "2.5", "10000000000"));
    try (DataFile data = open(file, NONE)) {
      assertThat(data.variable()).contains("temp");
      assertThat(data.notes()).isEmpty();
      assertThat(data.signals().axes()).containsExactly(STATIONS, depth);
      assertThat(data.signals().samples()).isEqualTo(4);
    }
    ReadOptions same = variable(file + " temp").withDims("t", "l", "s", "d").withSample("d");
    try (DataFile data = open(file, NONE.withSample("depth"));
        DataFile numpy = DataFile.open(ArrayFiles.path("expected.npz"), same)) {
      assertThat(data.signals().axes()).containsExactly(time, STATIONS);
      assertThat(Fixtures.values(data.signals())).isEqualTo(Fixtures.values(numpy.signals()));
    }
    assertThat(ArrayFiles.values(ArrayFiles.path(file + ".gz"), "lat")).containsExactly(47, 41, 0);
  }

  @ParameterizedTest
  @CsvSource({
    "xarray-scipy.nc, v",
    "xarray-netcdf4.nc, v",
    "h5netcdf.nc, v",
    "groups.nc, model.run.v",
    "scales.h5, v"
  })
  void namesAreLabelsHoweverTheyAreStored(String file, String name) {
    try (DataFile data = open(file, variable(name))) {
      assertThat(data.signals().axes().get(0)).isEqualTo(STATIONS);
    }
  }

  @Test
  void timesOfDayAreKept() {
    try (DataFile data = open("xarray-netcdf4.nc", NONE.withSample("depth"))) {
      Axis time = data.signals().axes().get(0);
      assertThat(time.labels()).startsWith("2020-01-01T00:00:00", "2020-01-01T06:00:00");
      assertThat(NodeSpacing.isTime(time)).isTrue();
    }
  }

  @Test
  void dimensionsCanBeRenamedOrReshaped() {
    for (ReadOptions options :
        List.of(
            NONE.withDims("t", "l", "s", "d").withSample("d"),
            NONE.withDims("t", "s", "d").withSample("d"),
            NONE.withDims("t", "s").withSample("depth"))) {
      try (DataFile data = open("classic.nc", options)) {
        assertThat(axisNames(data)).containsExactly("t", "s");
        assertThat(data.signals().axes().get(1).labels()).isEqualTo(STATIONS.labels());
      }
    }
    try (DataFile data = open("classic.nc", NONE.withShape(12, 5))) {
      assertThat(data.signals().axes()).containsExactly(Axis.of("axis1", 12), Axis.of("axis2", 5));
    }
    assertThatThrownBy(() -> open("classic.nc", NONE.withSample("day")))
        .hasMessageContaining("one of 'time' (4), 'level' (1), 'station' (3), 'depth' (5)");
    assertThatThrownBy(() -> open("classic.nc", NONE.withDims("a")))
        .hasMessageContaining("`withDims` gives 1 name");
  }

  @Test
  void awkwardLabelsKeepTheirNodesApart() {
    try (DataFile data = open("odd.nc", variable("v").withSample("none"))) {
      assertThat(data.signals().axes())
          .containsExactly(
              Axis.of("twice", List.of("1", "1#1", "#2", "2")),
              Axis.of("id", List.of("1152921504606846976", "1152921504606846977")),
              Axis.of("month", 2));
      assertThat(data.notes()).hasSize(2);
      assertThat(data.notes().get(0)).contains("missing or repeated", "'1#1', '#2'");
      assertThat(data.notes().get(1)).contains("stay numbers", "months since");
    }
    try (DataFile data = open("odd.nc", variable("square"))) {
      assertThat(axisNames(data)).containsExactly("id", "id_2");
    }
  }

  @Test
  void aRangeOrAMarkerMayBeInUnpackedUnits() {
    try (DataFile data = open("odd.nc", variable("reanalysis").withMissing("250.1"))) {
      assertThat(data.signals().sample(0)).containsExactly(200, Double.NaN, 300, Double.NaN);
    }
  }

  @Test
  void aByteThatIsTakenForAGapIsMentioned() {
    try (DataFile data = open("packing4.nc", variable("short_u1"))) {
      assertThat(data.notes()).singleElement().asString().contains("255 is read as a gap");
    }
  }

  @Test
  void plainHdf5HasTheNamesThatItGives() {
    try (DataFile data = open("scales.h5", NONE.withSample("none"))) {
      assertThat(data.signals().axes())
          .containsExactly(
              Axis.of("when", List.of("10", "20", "30", "40")), STATIONS, Axis.of("axis3", 5));
    }
    try (DataFile data = open("plain.h5", variable("gzip"))) {
      assertThat(axisNames(data)).containsExactly("axis1", "axis2");
    }
  }

  @Test
  void annDataHasCellsAndGenes() {
    Axis cells = Axis.of("cell", List.of("c0", "c1", "c2", "cé"));
    Axis genes = Axis.of("gene", List.of("g0", "g1", "g2", "g3", "g4", "g5"));
    for (String file : List.of("dense.h5ad", "csc.h5ad")) {
      try (DataFile data = open(file, NONE)) {
        assertThat(data.signals().axes()).containsExactly(cells, genes);
        assertThat(data.notes()).isEmpty();
      }
    }
    try (DataFile data = open("csr.h5ad", NONE.withSample("cell"));
        DataFile raw = open("csr.h5ad", variable("raw.X"))) {
      assertThat(data.variable()).contains("X");
      assertThat(data.signals().axes()).containsExactly(Axis.of("gene", List.of("g4", "g0", "g2")));
      assertThat(raw.signals().axes()).containsExactly(cells, genes);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "unsupported.h5, scaled, filter scale-offset",
    "unsupported.h5, vast, hardly any of it was ever written",
    "unsupported.h5, complex, '(complex, 4 x 3 x 5) is not an array of real numbers'",
    "virtual.h5, v, Virtual storage",
    "pandas.h5, table, to_csv",
    "struct.mat, c, cell array",
    "struct.mat, z, '(complex, 2 x 2)'",
    "struct.mat, when, (object)"
  })
  void whatIsNotSupportedIsNamedAndNotCalledDamaged(String file, String name, String message) {
    assertThatThrownBy(() -> open(file, variable(name)))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining(message)
        .hasMessageNotContaining("damaged");
  }

  @ParameterizedTest
  @ValueSource(strings = {"classic.nc", "cdf5.nc", "four.nc", "csc.h5ad"})
  void aFileThatIsCutShortIsRefused(String file) throws IOException {
    byte[] whole = ArrayFiles.bytes(file);
    Path cut = Files.write(folder.resolve(file), Arrays.copyOf(whole, whole.length - 5));
    assertThatThrownBy(() -> DataFile.open(cut, NONE)).hasMessageContaining("It is cut short");
  }

  @Test
  void theRecordsOfAStreamedFileAreCountedFromItsSize() throws IOException {
    byte[] bytes = ArrayFiles.bytes("classic.nc");
    Arrays.fill(bytes, 4, 8, (byte) -1);
    assertThat(Fixtures.content(Files.write(folder.resolve("streamed.nc"), bytes), NONE))
        .isEqualTo(Fixtures.content(ArrayFiles.path("classic.nc.gz"), NONE));
  }

  @ParameterizedTest
  @CsvSource({
    "classic.nc, temp",
    "cdf5.nc, temp",
    "four.nc, temp",
    "groups.nc, model.run.v",
    "plain.h5, gzip",
    "plain.h5, growing",
    "latest.h5, growing",
    "scales.h5, v",
    "csr.h5ad, X",
    "csc.h5ad, X",
    "struct.mat, holes"
  })
  void aDamagedFileIsReadOrRefusedWithAMessage(String file, String name) throws IOException {
    byte[] whole = ArrayFiles.bytes(file);
    // Most of an HDF5 file is unused zeros, so the damage goes next to the other bytes.
    int[] used = IntStream.range(8, whole.length - 4).filter(k -> whole[k] != 0).toArray();
    Random random = new Random(17);
    int refused = 0;
    for (int trial = 0; trial < 200; trial++) {
      byte[] damaged =
          Arrays.copyOf(whole, trial % 8 == 0 ? random.nextInt(whole.length) : whole.length);
      for (int k = 0; k < trial % 8; k++) {
        damaged[used[random.nextInt(used.length)] + random.nextInt(4)] = (byte) random.nextInt();
      }
      Path path = Files.write(folder.resolve(trial + file), damaged);
      Throwable thrown = catchThrowable(() -> ArrayFiles.values(path, name));
      if (thrown != null) {
        assertThat(thrown).as("trial %d", trial).isInstanceOf(InvalidInputException.class);
        assertThat(thrown.getMessage()).hasLineCount(1);
        refused++;
      }
    }
    assertThat(refused).isGreaterThan(25);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void longRunsGiveTheValuesOfEverySampleInEitherOrder(boolean fortran) throws IOException {
    byte[] bytes = Fixtures.npy("<f4", fortran, "130, 2, 140", Fixtures.counting(130 * 2 * 140));
    Path file = Files.write(folder.resolve("x.npy"), bytes);
    try (DataFile data = DataFile.open(file, NONE.withDims("a", "t", "b").withSample("t"))) {
      double[] expected = new double[130 * 140];
      for (int a = 0; a < 130; a++) {
        for (int b = 0; b < 140; b++) {
          expected[140 * a + b] = fortran ? a + 130 + 260 * b : 280 * a + 140 + b;
        }
      }
      assertThat(data.signals().sample(1)).isEqualTo(expected);
    }
  }
}
