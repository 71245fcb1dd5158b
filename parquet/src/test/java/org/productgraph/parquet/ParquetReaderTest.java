package org.productgraph.parquet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.productgraph.parquet.StoredRows.fixture;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.TimeZone;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.productgraph.io.DataFile;
import org.productgraph.io.options.ReadOptions;
import org.productgraph.run.InvalidInputException;
import org.productgraph.signal.Axis;
import org.productgraph.signal.Signals;

/** The expected values are those that MakeParquetFiles.java gave to the writers. */
class ParquetReaderTest {
  private static final ReadOptions COLUMNS =
      ReadOptions.defaults().withAxes("station", "date:month").withSample("date:day");

  @TempDir Path folder;

  private record Content(List<Axis> axes, List<String> samples) {}

  private static Content content(Path file, ReadOptions options) {
    try (DataFile data = DataFile.open(file, options)) {
      Signals signals = data.signals();
      return new Content(
          signals.axes(),
          IntStream.range(0, signals.samples())
              .mapToObj(k -> Arrays.toString(signals.sample(k)))
              .toList());
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"uncompressed", "snappy", "gzip", "zstd", "lz4_raw", "v2", "float", "decimal"})
  void givesTheSignalsOfTheSameTableAsCsv(String kind) {
    Content csv = content(fixture("readings.csv"), COLUMNS);
    assertThat(csv.samples()).hasSize(25).anyMatch(sample -> sample.contains("NaN"));
    assertThat(content(fixture("duckdb-" + kind + ".parquet"), COLUMNS)).isEqualTo(csv);
  }

  @Test
  void aFloatMatchesItsMarker() throws IOException {
    String reading = Files.readAllLines(fixture("readings.csv")).get(1).split(",")[2];
    assertThat((double) Float.parseFloat(reading)).isNotEqualTo(Double.parseDouble(reading));
    Content floats = content(fixture("duckdb-float.parquet"), COLUMNS.withMissing(reading));
    assertThat(floats.samples().get(0)).startsWith("[NaN,");
  }

  @ParameterizedTest
  @ValueSource(strings = {"types-v1", "types-v2"})
  void readsNumbersAndLabelsOfEveryType(String name) throws IOException {
    StoredRows table = StoredRows.of(name);
    assertThat(table.column("flag")).containsExactly("true", "", "false");
    assertThat(table.column("int8")).containsExactly(-128.0, "", 127.0);
    assertThat(table.column("uint8")).containsExactly(255.0, "", 0.0);
    assertThat(table.column("uint32")).containsExactly(4294967295.0, "", 7.0);
    assertThat(table.column("uint64")).containsExactly("18446744073709551615", "", 7.0);
    assertThat(table.column("int64"))
        .containsExactly("9007199254740993", "", "-9223372036854775807");
    assertThat(table.column("float32")).containsExactly(-999.9, "", 0.1);
    assertThat(table.column("float64")).containsExactly(0.1, "", Double.NaN);
    assertThat(table.column("decimal32")).containsExactly(-1.234, "", 2.0);
    assertThat(table.column("decimal64")).containsExactly(12345678.91, "", -0.05);
    assertThat(table.column("decimal128")).containsExactly("-123456789012345678901234.5", "", 1.5);
    assertThat(table.column("uuid"))
        .containsExactly("550e8400-e29b-41d4-a716-446655440000", "", "");
    assertThat(table.column("text")).containsExactly("é, \"q\"", "", "007");
    assertThat(table.column("bytes")).containsExactly("0xff00", "", "plain");
    assertThat(table.rows.get(0)).doesNotContain("list", "structure", "span");
    assertThat(table.notes.get(0)).endsWith("left out: 'list', 'structure', 'span'.");
  }

  @ParameterizedTest
  @ValueSource(strings = {"types-v1", "types-v2"})
  void readsTimesWhateverTheMachinesZone(String name) throws IOException {
    TimeZone original = TimeZone.getDefault();
    TimeZone.setDefault(TimeZone.getTimeZone("Europe/Berlin"));
    StoredRows table;
    try {
      table = StoredRows.of(name);
    } finally {
      TimeZone.setDefault(original);
    }
    assertThat(table.column("date")).containsExactly("1969-12-31", "", "2018-03-04");
    assertThat(table.column("time")).containsExactly("06:30:00.000001", "", "24:00");
    assertThat(table.column("millis")).containsExactly("1969-12-31T23:59:59.999", "", "2018-03-04");
    assertThat(table.column("micros")).containsExactly("2018-03-25T02:30", "", "1500-01-01");
    assertThat(table.column("nanos"))
        .containsExactly("2018-03-04T13:00:00.123456789", "", "1960-01-01T00:00:01");
    assertThat(table.column("instant"))
        .containsExactly("2018-03-03T23:30Z", "", "2018-03-04T00:00Z");
    assertThat(table.notes.get(1)).startsWith("The times in 'instant' are read in UTC.");
  }

  @ParameterizedTest
  @ValueSource(strings = {"series-v1", "series-v2", "series-delta"})
  void readsAcrossPagesAndRowGroups(String name) throws IOException {
    List<List<Object>> rows = StoredRows.of(name).rows;
    assertThat(rows).hasSize(231);
    for (int k = 0; k < 230; k++) {
      assertThat(rows.get(k + 1)).isEqualTo(seriesRow(k));
    }
  }

  private static List<Object> seriesRow(int k) {
    if (k % 7 == 3) {
      List<Object> nulls = new ArrayList<>(Collections.nCopies(12, ""));
      nulls.set(0, (double) k);
      nulls.set(5, k / 10.0);
      return nulls;
    }
    return List.of(
        (double) k,
        Long.toString(k % 50 == 0 ? Long.MIN_VALUE + k : Long.MAX_VALUE - k),
        Boolean.toString(k % 3 == 0),
        k < 170 ? "station " + k / 20 : "station " + k + "x".repeat(9),
        k % 5 / 2.0,
        k / 10.0,
        OffsetDateTime.parse("2018-03-04T00:00Z").plusHours(k).toString(),
        (-1 - k) / 100.0,
        (k - 99) / 1000.0,
        List.of(0.1, -1000.0, 65500.0, 6e-8).get(k % 4),
        LocalTime.MIDNIGHT.plusMinutes(k).toString(),
        "");
  }

  @Test
  void instantsHaveDateParts() {
    ReadOptions options =
        ReadOptions.defaults().withAxes("time:hour").withSample("time:date").withValue("a");
    assertThat(content(fixture("pandas-index.parquet"), options).samples())
        .containsExactly("[NaN, 0.0]", "[1.0, NaN]");
  }

  @Test
  void pandasIndexComesFirstAndItsTimesAreInItsZone() throws IOException {
    StoredRows table = StoredRows.of("pandas-index");
    assertThat(table.rows)
        .containsExactly(
            List.of("", "time", "a"),
            List.of("r0", "2018-03-10T23:00-05:00", 0.0),
            List.of("r1", "2018-03-11T04:00-04:00", 1.0));
    assertThat(table.notes).isEmpty();
  }

  @Test
  void pandasRangeIsAColumnIfItHasANameAndFitsTheRows() throws IOException {
    assertThat(StoredRows.of("pandas-range").rows)
        .containsExactly(List.of("year", "a"), List.of(1990.0, 0.0), List.of(1995.0, 1.0));
    assertThat(StoredRows.of("pandas-unnamed-range").rows.get(0)).containsExactly("a");
    assertThat(StoredRows.of("pandas-stale-range").rows.get(0)).containsExactly("a");
  }

  @Test
  void aFileWithoutRowsHasItsHeader() throws IOException {
    assertThat(StoredRows.of("no-rows").rows).containsExactly(List.of("station", "date", "pm25"));
  }

  @Test
  void whatIsNotSupportedIsNamedAndNotCalledDamage() throws IOException {
    assertRefused(fixture("duckdb-brotli.parquet"), "BROTLI", "Save it with Snappy");
    assertRefused(fixture("only-nested.parquet"), "'list'", "one value in each cell");
    byte[] bytes = Files.readAllBytes(fixture("duckdb-snappy.parquet"));
    bytes[3] = 'E';
    bytes[bytes.length - 1] = 'E';
    assertRefused(Files.write(folder.resolve("secret"), bytes), "encrypted", "without encryption");
  }

  private static void assertRefused(Path file, String cause, String remedy) {
    assertThatThrownBy(() -> content(file, COLUMNS))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContainingAll(cause, remedy)
        .hasMessageNotContaining("damaged");
  }

  @ParameterizedTest
  @ValueSource(strings = {"PAR1", "PARENT"})
  void textThatBeginsLikeParquetIsStillText(String column) throws IOException {
    Path file = Files.writeString(folder.resolve("light"), column + "\tv\r\na\t1\r\nb\t2\r\n");
    assertThat(content(file, ReadOptions.defaults().withAxes(column)).samples())
        .containsExactly("[1.0, 2.0]");
  }
}
