package org.productgraph.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.productgraph.io.options.ReadOptions;

/** A folder of parts is one table, and the names of its partitions are columns. */
class TableFolderTest {
  private static final ReadOptions STATIONS =
      ReadOptions.defaults().withAxes("station").withSample("day");

  @TempDir Path folder;

  private void write(String name, String text) throws IOException {
    Path file = folder.resolve(name);
    Files.createDirectories(file.getParent());
    Files.writeString(file, text);
  }

  @Test
  void partitionsAreLabelsAndNeverValues() throws IOException {
    write("year=2024/station=007/part-0.csv", "day,v\n1,0.5\n2,1.5\n");
    write("year=2024/station=a%2Fb+c%/part-0.csv", "v,day\n2.5,1\n3.5,2\n");
    write("year=2024/station=007/.part-0.csv.crc", "checksum");
    write("_SUCCESS", "");
    write("README.md", "About this table");
    try (DataFile data = DataFile.open(folder, STATIONS)) {
      assertThat(data.signals().axes().get(0).labels()).containsExactly("007", "a/b+c%");
      assertThat(data.signals().sample(1)).containsExactly(1.5, 3.5);
    }
  }

  @Test
  void aColumnOfTheFilesGoesBeforeThePartition() throws IOException {
    write("station=a/part.csv", "station,day,v\nA,1,0.5\n");
    write("station=b/part.csv", "station,day,v\nB,1,1.5\n");
    try (DataFile data = DataFile.open(folder, STATIONS)) {
      assertThat(data.signals().axes().get(0).labels()).containsExactly("A", "B");
    }
  }

  @Test
  void partsFollowTheirNumbers() throws IOException {
    write("part.10.csv", "a,b\n3,4\n");
    write("part.9.csv", "a,b\n1,2\n");
    ReadOptions options = ReadOptions.defaults().withAcross("s").withAxes("s").withSample("row");
    try (DataFile data = DataFile.open(folder, options)) {
      assertThat(data.signals().sample(0)).containsExactly(1, 2);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "_delta_log/0.json, Delta Lake",
    ".zgroup, Zarr",
    "old/part.csv, 'old'",
    "site=b/part.csv, the same partitions",
    "part.csv, the same partitions",
    "station=__HIVE_DEFAULT_PARTITION__/part.csv, has no 'station'"
  })
  void aFolderThatCouldBeMisreadIsRefused(String name, String cause) throws IOException {
    write("station=a/part.csv", "day,v\n1,0.5\n");
    write(name, "day,v\n1,1.5\n");
    assertThatThrownBy(() -> DataFile.open(folder, STATIONS)).hasMessageContaining(cause);
  }

  @Test
  void soIsAnEmptyOne() {
    assertThatThrownBy(() -> DataFile.open(folder, STATIONS))
        .hasMessageContaining("holds no table");
  }
}
