package org.productgraph.parquet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.productgraph.parquet.StoredRows.fixture;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.productgraph.io.DataFile;
import org.productgraph.io.options.ReadOptions;

/** Types that Parquet stores as plain integers. make_arrow_files.py wrote the files. */
class ArrowTypesTest {
  private static List<String> inCsv(String column) throws IOException {
    List<String> lines = Files.readAllLines(fixture("pandas-times.csv"));
    int position = List.of(lines.get(0).split(",", -1)).indexOf(column);
    return lines.stream().skip(1).map(line -> line.split(",", -1)[position]).toList();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Y", "Y-JUN", "Q", "Q-MAR", "M", "W", "W-WED", "D", "h", "15min", "s", "ms", "us",
        "seconds", "micros", "nanos"
      })
  void periodsAndDurationsAreAsPandasWritesThemInCsv(String column) throws IOException {
    StoredRows table = StoredRows.of("pandas-times");
    assertThat(table.column(column)).isEqualTo(inCsv(column));
    assertThat(table.notes).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"polars-times", "fastparquet-times"})
  void soAreTheDurationsOfOtherWriters(String file) throws IOException {
    assertThat(StoredRows.of(file).column("micros")).isEqualTo(inCsv("micros"));
  }

  @Test
  void theZoneOfPolarsIsKept() throws IOException {
    StoredRows table = StoredRows.of("polars-times");
    assertThat(table.column("zoned"))
        .containsExactly("1969-03-04T05:06:07.008009+05:30", "", "2024-12-31T23:59:59.500+05:30");
    assertThat(table.notes).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"money, bank.cents", "day, period[B]"})
  void anUnknownTypeIsNamedAndNeverRead(String column, String type) {
    Path file = fixture("unknown-types.parquet");
    ReadOptions stations = ReadOptions.defaults().withAxes("station");
    try (DataFile data = DataFile.open(file, stations)) {
      assertThat(data.signals().sample(0)).containsExactly(0.5, 1.5);
      assertThat(data.notes()).anyMatch(note -> note.contains(column) && note.contains(type));
    }
    assertThatThrownBy(() -> DataFile.open(file, stations.withValue(column)))
        .hasMessageContaining(type);
    assertThatThrownBy(() -> DataFile.open(file, stations.withSample(column)))
        .hasMessageContaining(type);
  }
}
