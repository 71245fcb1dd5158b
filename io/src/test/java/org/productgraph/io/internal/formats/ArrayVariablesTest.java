package org.productgraph.io.internal.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.productgraph.format.ArrayReader;
import org.productgraph.format.StoredArray;
import org.productgraph.format.Variable;
import org.productgraph.graph.KroneckerSum;
import org.productgraph.graph.SparseLaplacian;
import org.productgraph.io.DataFile;
import org.productgraph.io.GraphFile;
import org.productgraph.io.internal.Failures;
import org.productgraph.io.internal.formats.matlab.MatReader;
import org.productgraph.io.internal.formats.numpy.NpzReader;
import org.productgraph.io.options.ReadOptions;
import org.productgraph.plugin.Arguments;
import org.productgraph.run.InvalidInputException;

/** MATLAB files and NumPy archives, which hold several variables. */
class ArrayVariablesTest {
  /** The matrix that make_arrays.py stores in every form. */
  private static final double[][] MATRIX = {
    {0, 1, 0, 0, 2, 0}, {3, 0, 0, 0, 0, 0}, {0, 0, 0, 0, 0, 0}, {0, 4, 5, 0, 0, 6.5}
  };

  private static final ReadOptions NONE = ReadOptions.defaults();

  @TempDir Path folder;

  private static Path resource(String name) {
    return Path.of("src/test/resources/org/productgraph/io/internal/formats/arrays", name);
  }

  private static ReadOptions variable(String name) {
    return NONE.withReaderArgument("variable", name);
  }

  private static double[] values(Path file, ReadOptions options) {
    try (DataFile data = DataFile.open(file, options)) {
      return data.signals().sample(0);
    }
  }

  private static double[] flat() {
    return Arrays.stream(MATRIX).flatMapToDouble(Arrays::stream).toArray();
  }

  @ParameterizedTest
  @ValueSource(strings = {"structs5.mat", "structs7.mat"})
  void readsTheFieldsOfNestedStructs(String name) {
    Path file = resource(name);
    for (String field : List.of("data.X", "data.inner.Y", "data.sparse")) {
      assertThat(values(file, variable(field))).as(field).containsExactly(flat());
    }
    assertThat(values(file, variable("data.mask")))
        .containsExactly(Arrays.stream(flat()).map(Math::signum).toArray());
    assertThat(values(file, variable("counts.big"))).containsExactly(0x1p63 + 2048, 1);
    assertThat(values(file, variable("counts.small"))).containsExactly(-3, 4);
    assertThatThrownBy(() -> values(file, variable("data"))).hasMessageContaining("data.X (4 x 6)");
  }

  @Test
  void listsEveryVariableWithItsType() throws IOException {
    assertThat(new MatReader().variables(resource("structs7.mat")))
        .containsExactly(
            Variable.of("coords", "double", 2, 2),
            Variable.skipped("data.name", "text", 1, 4),
            Variable.of("data.X", "double", 4, 6),
            Variable.skipped("data.inner.cells", "cell array", 1, 2),
            Variable.of("data.inner.Y", "single", 4, 6),
            Variable.of("data.sparse", "sparse double", 4, 6),
            Variable.of("data.mask", "sparse logical", 4, 6),
            Variable.skipped("runs", "struct array", 1, 2),
            Variable.skipped("z", "complex double", 4, 6),
            Variable.of("counts.big", "uint64", 1, 2),
            Variable.of("counts.small", "int8", 1, 2));
    assertThat(new NpzReader().variables(resource("mixed.npz")))
        .containsExactly(
            Variable.skipped("z", "complex", 4, 6),
            Variable.skipped("names", "text", 2),
            Variable.skipped("records", "named fields", 2),
            Variable.of("X", "float32", 4, 6));
    assertThat(new NpzReader().variables(resource("coords.npz")))
        .containsExactly(Variable.of("matrix", "sparse float32", 4, 6));
  }

  @ParameterizedTest
  @CsvSource({"structs5.mat, coords, data.X (4 x 6)", "mixed.npz, X, z (complex"})
  void namesWhatWasReadAndWhatWasSkipped(String name, String read, String skipped) {
    try (DataFile data = DataFile.open(resource(name), NONE)) {
      assertThat(data.variable()).contains(read);
      assertThat(data.notes()).singleElement().asString().contains(read, skipped);
    }
  }

  @Test
  void namesWhatWasSkippedBesideAGraph() {
    List<String> notes = new ArrayList<>();
    assertThat(GraphFile.read(resource("structs5.mat"), 2, NONE, notes::add))
        .isEqualTo(SparseLaplacian.chain(2));
    assertThat(notes).singleElement().asString().contains("coords (2 x 2) was read");
  }

  @ParameterizedTest
  @ValueSource(strings = {"csr", "csc", "coo", "coords", "bsr", "dia"})
  void readsEverySparseFormatOfSciPy(String format) {
    Path file = resource(format + ".npz");
    assertThat(values(file, NONE)).containsExactly(flat());
    assertThat(values(file, variable("matrix").withDims("node", "t").withSample("t")))
        .containsExactly(0, 3, 0, 0);
    assertThat(values(file, variable("shape"))).containsExactly(4, 6);
  }

  @ParameterizedTest
  @CsvSource({
    "logical-sparse-48.mat, 4",
    "logical-sparse.mat, 3",
    "logical-sparse-octave.mat, 3",
    "nzmax.mat, 3",
    "sparse.npz, 3",
    "unsigned.mtx, 3"
  })
  void readsAGridAsEachToolStoresIt(String name, int rows) {
    SparseLaplacian.Builder grid = SparseLaplacian.builder(4 * rows);
    KroneckerSum.of(List.of(SparseLaplacian.chain(rows), SparseLaplacian.chain(4)))
        .forEachEdge(grid::add);
    assertThat(GraphFile.read(resource(name), 4 * rows, NONE)).isEqualTo(grid.build());
  }

  @Test
  void namesTheOtherFormatsOfMatlabAndOctave() throws IOException {
    Path unnamed = Files.copy(resource("version4.mat"), folder.resolve("data"));
    assertThatThrownBy(() -> values(unnamed, NONE)).hasMessageContainingAll("version 4", "-v7");
    Path text = Files.writeString(folder.resolve("a.mat"), "# Created by Octave 8\n# name: x\n");
    assertThatThrownBy(() -> values(text, NONE)).hasMessageContainingAll("Octave's text", "-v7");
  }

  @Test
  void aWrongChecksumOfACompressedVariableIsDamage() throws IOException {
    byte[] bytes = Files.readAllBytes(resource("structs7.mat"));
    bytes[bytes.length - 1]++;
    Path file = Files.write(folder.resolve("a.mat"), bytes);
    assertThatThrownBy(() -> values(file, variable("counts.big"))).hasMessageContaining("damaged");
  }

  /** An archive's members are changed before they are packed, so no checksum shields the parser. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "structs5.mat",
        "structs7.mat",
        "logical-sparse.mat",
        "logical-sparse-octave.mat",
        "csc.npz",
        "coo.npz",
        "coords.npz",
        "bsr.npz",
        "dia.npz"
      })
  void aChangedFileIsReadOrRefusedWithAMessage(String name) throws IOException {
    boolean matlab = name.endsWith(".mat");
    ArrayReader reader = matlab ? new MatReader() : new NpzReader();
    Random random = new Random(17);
    Path file = folder.resolve(name);
    int refused = 0;
    for (int trial = 0; trial < 300; trial++) {
      if (matlab) {
        Files.write(file, change(Files.readAllBytes(resource(name)), random));
      } else {
        changeMember(resource(name), file, random);
      }
      Throwable thrown = catchThrowable(() -> Failures.reading(name, () -> sumAll(reader, file)));
      if (thrown != null) {
        assertThat(thrown).as("trial %d", trial).isInstanceOf(InvalidInputException.class);
        assertThat(thrown.getMessage()).hasLineCount(1);
        refused++;
      }
    }
    assertThat(refused).isGreaterThan(30);
  }

  /**
   * Changes a byte after the first 128, which in both formats are text that is tested elsewhere.
   */
  private static byte[] change(byte[] bytes, Random random) {
    int at = 128 + random.nextInt(bytes.length - 128);
    bytes[at] = (byte) (random.nextBoolean() ? random.nextInt() : random.nextInt(20));
    return random.nextInt(8) == 0 ? Arrays.copyOf(bytes, at) : bytes;
  }

  private static void changeMember(Path from, Path to, Random random) throws IOException {
    try (ZipFile zip = new ZipFile(from.toFile());
        ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(to))) {
      List<? extends ZipEntry> entries = Collections.list(zip.entries());
      int changed = random.nextInt(entries.size());
      for (int k = 0; k < entries.size(); k++) {
        byte[] bytes = zip.getInputStream(entries.get(k)).readAllBytes();
        out.putNextEntry(new ZipEntry(entries.get(k).getName()));
        out.write(k == changed ? change(bytes, random) : bytes);
      }
    }
  }

  private static double sumAll(ArrayReader reader, Path file) throws IOException {
    double[] sum = {0};
    for (Variable each : reader.variables(file)) {
      if (each.readable() && each.size() < 1e6) {
        Arguments arguments = Arguments.of(reader, Map.of("variable", each.name()));
        try (StoredArray array = reader.open(file, arguments)) {
          array.forEachNonZero((index, value) -> sum[0] += array.get(index));
        }
      }
    }
    return sum[0];
  }
}
