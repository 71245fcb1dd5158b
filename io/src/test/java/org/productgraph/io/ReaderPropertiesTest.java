package org.productgraph.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.productgraph.graph.SparseLaplacian;
import org.productgraph.internal.Shape;
import org.productgraph.io.options.ReadOptions;
import org.productgraph.run.InvalidInputException;
import org.productgraph.signal.Axis;

/** Random files read back exactly; damaged ones are read or refused, and nothing else. */
class ReaderPropertiesTest {
  private static final ReadOptions TABLE =
      ReadOptions.defaults()
          .withAxes("station", "date:month")
          .withSample("date:day")
          .withValue("pm 25");

  private static <T> T withFile(String name, byte[] bytes, Function<Path, T> use)
      throws IOException {
    Path file = Files.write(Files.createTempFile("pgl-test", name), bytes);
    try {
      return use.apply(file);
    } finally {
      Files.delete(file);
    }
  }

  @Property(tries = 200, seed = "10")
  void anyLabelsAndNumbersSurviveATable(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    String delimiter = List.of(",", ";", "\t").get(random.nextInt(3));
    boolean comma = random.nextBoolean();
    List<String> labels =
        IntStream.range(0, 2 + random.nextInt(9))
            .mapToObj(
                k ->
                    "n"
                        + random
                            .ints(4, 0, 9)
                            .mapToObj(c -> ",;\t\"\n é東=".substring(c, c + 1))
                            .collect(Collectors.joining())
                        + k)
            .toList();
    double[] values =
        random
            .doubles(labels.size())
            .map(value -> (value - 0.5) * Math.pow(10, random.nextInt(40) - 20))
            .toArray();
    StringBuilder text = new StringBuilder("node" + delimiter + "v\n");
    for (int k = 0; k < values.length; k++) {
      String number = Double.toString(values[k]).replace('.', comma ? ',' : '.');
      text.append(
          '"'
              + labels.get(k).replace("\"", "\"\"")
              + '"'
              + delimiter
              + (number.contains(delimiter) ? '"' + number + '"' : number)
              + "\n");
    }
    List<Object> content =
        withFile(
            ".csv",
            text.toString().getBytes(UTF_8),
            file -> Fixtures.content(file, ReadOptions.defaults().withAxes("node")));
    assertThat(content)
        .containsExactly(List.of(Axis.of("node", labels)), "[" + Arrays.toString(values) + "]");
  }

  @Property(tries = 100, seed = "11")
  void anyShapeAndOrderSurvivesAnArrayOrAnArchive(
      @ForAll long seed, @ForAll boolean fortran, @ForAll boolean zipped) throws IOException {
    int[] sizes = new Random(seed).ints(3, 1, 6).toArray();
    Shape shape = new Shape(sizes);
    double[] stored = new double[shape.cells()];
    for (int cell = 0; cell < stored.length; cell++) {
      stored[
              fortran
                  ? shape.coordinate(cell, 0)
                      + sizes[0]
                          * (shape.coordinate(cell, 1) + sizes[1] * shape.coordinate(cell, 2))
                  : cell] =
          cell;
    }
    byte[] file =
        Fixtures.npy(">i4", fortran, sizes[0] + ", " + sizes[1] + ", " + sizes[2], stored);
    double[] read =
        withFile(
            "",
            zipped ? npz(file) : file,
            path -> {
              try (DataFile data =
                  DataFile.open(
                      path,
                      zipped
                          ? ReadOptions.defaults().withReaderArgument("variable", "x")
                          : ReadOptions.defaults())) {
                return Arrays.stream(Fixtures.values(data.signals()))
                    .flatMapToDouble(Arrays::stream)
                    .toArray();
              }
            });
    assertThat(read).containsExactly(Fixtures.counting(stored.length));
  }

  private static byte[] npz(byte[] npy) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      zip.putNextEntry(new ZipEntry("names.npy"));
      zip.write(Fixtures.npy("|O", false, "2,", 0, 0));
      zip.putNextEntry(new ZipEntry("x.npy"));
      zip.write(npy);
    }
    return bytes.toByteArray();
  }

  private static byte[] resource(String name) throws IOException {
    return ReaderPropertiesTest.class.getResourceAsStream(name).readAllBytes();
  }

  /**
   * The files hold reshape(0:23, 2, 3, 4) in several layouts, and a path of three nodes as a sparse
   * matrix.
   */
  @ParameterizedTest
  @CsvSource({
    "v5.mat, plain",
    "v7.mat, plain",
    "v73.mat, plain",
    "v73.mat, chunked",
    "v73.mat, bytes"
  })
  void readsEveryVersionOfMatlab(String name, String variable) throws IOException {
    withFile(
        ".mat",
        resource(name),
        file -> {
          try (DataFile data =
              DataFile.open(
                  file, ReadOptions.defaults().withReaderArgument("variable", variable))) {
            assertThat(data.signals().samples()).isEqualTo(4);
            assertThat(data.signals().sample(3)).containsExactly(18, 20, 22, 19, 21, 23);
          }
          assertThat(
                  GraphFile.read(
                      file, 3, ReadOptions.defaults().withReaderArgument("variable", "graph")))
              .isEqualTo(SparseLaplacian.chain(3));
          return assertThatThrownBy(() -> DataFile.open(file, ReadOptions.defaults()))
              .hasMessageContaining("plain (2 x 3 x 4)")
              .hasMessageNotContaining("notes");
        });
  }

  static Stream<Named<Sample>> samples() throws IOException {
    Consumer<Path> array = file -> Fixtures.content(file, ReadOptions.defaults());
    Consumer<Path> graph = file -> GraphFile.read(file, 3, ReadOptions.defaults());
    byte[] npy = Fixtures.npy("<f8", false, "2, 3, 2", Fixtures.counting(12));
    List<Named<Sample>> samples = new ArrayList<>();
    TableFormsTest.forms()
        .filter(
            form ->
                form.getName().matches("German.*|JSON.*|xlsx|gzip|marked UTF-16LE|dates as M/.*"))
        .forEach(
            form ->
                samples.add(
                    Named.of(
                        form.getName(),
                        new Sample(form.getPayload(), file -> Fixtures.content(file, TABLE)))));
    samples.add(Named.of("npy", new Sample(npy, array)));
    samples.add(Named.of("npz", new Sample(npz(npy), array)));
    for (String name : List.of("v5.mat", "v7.mat", "v73.mat")) {
      samples.add(
          Named.of(
              name,
              new Sample(
                  resource(name),
                  file ->
                      Fixtures.content(
                          file, ReadOptions.defaults().withReaderArgument("variable", "plain")))));
    }
    samples.add(
        Named.of(
            "edges",
            new Sample("source,target,weight\n0,1,2.5\n1,2,1e-3\n".getBytes(UTF_8), graph)));
    samples.add(
        Named.of(
            "mtx",
            new Sample(
                "%%MatrixMarket matrix coordinate real symmetric\n3 3 2\n2 1 2\n3 2 .5\n"
                    .getBytes(UTF_8),
                graph)));
    return samples.stream();
  }

  record Sample(byte[] bytes, Consumer<Path> read) {}

  @ParameterizedTest
  @MethodSource("samples")
  void aDamagedFileIsReadOrRefusedWithAMessage(Sample sample) throws IOException {
    Random random = new Random(12);
    int refused = 0;
    for (int trial = 0; trial < 200; trial++) {
      byte[] damaged =
          Arrays.copyOf(
              sample.bytes(),
              trial % 4 == 0 ? random.nextInt(sample.bytes().length) : sample.bytes().length);
      for (int k = 0; k < trial % 4; k++) {
        damaged[random.nextInt(damaged.length)] =
            (byte) (trial % 8 < 4 ? random.nextInt() : "0-9,\"\n.e".charAt(random.nextInt(8)));
      }
      Throwable thrown =
          withFile("", damaged, file -> catchThrowable(() -> sample.read().accept(file)));
      if (thrown != null) {
        assertThat(thrown).as("trial %d", trial).isInstanceOf(InvalidInputException.class);
        assertThat(thrown.getMessage()).hasLineCount(1);
        refused++;
      }
    }
    assertThat(refused).isGreaterThan(20);
  }
}
