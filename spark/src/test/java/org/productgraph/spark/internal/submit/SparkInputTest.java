package org.productgraph.spark.internal.submit;

import static org.apache.spark.sql.functions.col;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Stream;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.productgraph.Factor;
import org.productgraph.LearnedGraph;
import org.productgraph.ProductGraphLearner;
import org.productgraph.app.RemoteMain;
import org.productgraph.io.DataFile;
import org.productgraph.io.ResultDirectory;
import org.productgraph.io.options.ReadOptions;
import org.productgraph.spark.SparkTable;

/** Tables that Spark's own defaults would misread give the graphs of {@code pgl learn}. */
class SparkInputTest {
  private static final ReadOptions COLUMNS =
      ReadOptions.defaults().withAxes("station", "time:hour").withSample("time:date");
  private static final ProductGraphLearner LEARNER = ProductGraphLearner.defaults();

  private static SparkSession spark;

  @TempDir Path folder;

  @BeforeAll
  static void start() {
    spark =
        SparkSession.builder()
            .master("local[2]")
            .config("spark.ui.enabled", false)
            .config("spark.driver.host", "127.0.0.1")
            .config("spark.driver.bindAddress", "127.0.0.1")
            .config("spark.sql.shuffle.partitions", 2)
            .config("spark.sql.session.timeZone", "Europe/Berlin")
            .getOrCreate();
  }

  @AfterAll
  static void stop() {
    spark.stop();
  }

  /** The first four hours of twelve days. On the 28th, Berlin's clocks show 2:00 twice. */
  private static String table(String... stations) {
    Random random = new Random(1);
    StringBuilder text = new StringBuilder("station,time,pm25\n");
    for (int day = 20; day < 32; day++) {
      for (int hour = 0; hour < 4; hour++) {
        for (int s = 0; s < stations.length; s++) {
          double value = 500 + Math.sin(day + s / 2.0) + Math.cos(2 * day + hour / 2.0);
          text.append(
              String.format(
                  Locale.ROOT,
                  "%s,2018-10-%dT0%d:00:00Z,%.2f\n",
                  stations[s],
                  day,
                  hour,
                  value + random.nextDouble() / 4));
        }
      }
    }
    return text.toString();
  }

  private Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  private static Dataset<Row> rowsOf(Path file) {
    return spark.read().option("header", true).csv(file.toString());
  }

  private LearnedGraph submitted(Path location, String... options) {
    Path out = folder.resolve("out");
    Stream<String> columns =
        Stream.of("--axes", "station,time:hour", "--sample", "time:date", "--out", out.toString());
    String[] arguments =
        Stream.of(Stream.of(location.toString()), columns, Stream.of(options))
            .flatMap(words -> words)
            .toArray(String[]::new);
    assertThat(RemoteMain.run(Submit::gather, arguments)).isZero();
    return ResultDirectory.read(out);
  }

  private static LearnedGraph learned(Dataset<Row> rows, ReadOptions options) {
    return SparkTable.of(rows, options).learn(LEARNER).graph();
  }

  private static void assertAsLocally(LearnedGraph actual, Path file, ReadOptions options) {
    try (DataFile data = DataFile.open(file, options)) {
      for (Factor expected : LEARNER.learn(data.signals()).factors()) {
        Factor factor = actual.factor(expected.axis().name());
        assertThat(factor.axis()).isEqualTo(expected.axis());
        assertThat(factor.laplacian().toDense().getData())
            .containsExactly(expected.laplacian().toDense().getData(), within(1e-9));
      }
    }
  }

  @Test
  void instantsAreReadInUtcWhateverTheSessionsZone() throws IOException {
    Path file = write("table.csv", table("d", "b", "a", "c"));
    Dataset<Row> rows = rowsOf(file).withColumn("time", col("time").cast("timestamp"));
    assertAsLocally(learned(rows, COLUMNS), file, COLUMNS);
    ReadOptions whole = ReadOptions.defaults().withAxes("station").withSample("time");
    assertAsLocally(learned(rows, whole), file, whole);
  }

  @Test
  void timesWithoutAZoneAreReadAsWritten() throws IOException {
    Path file = write("table.csv", table("d", "b", "a", "c").replace("Z", ""));
    Dataset<Row> rows = rowsOf(file).withColumn("time", col("time").cast("timestamp_ntz"));
    assertAsLocally(learned(rows, COLUMNS), file, COLUMNS);
  }

  @Test
  void aJoinOfTwoFilesIsATable() throws IOException {
    Path readings = write("readings.csv", table("1", "2", "3", "4").replace("station", "id"));
    Path names = write("names.csv", "id,station\n3,a\n2,b\n4,c\n1,d\n");
    Dataset<Row> rows = rowsOf(readings).join(rowsOf(names), "id").drop("id");
    assertAsLocally(learned(rows, COLUMNS), write("both.csv", table("d", "b", "a", "c")), COLUMNS);
  }

  @Test
  void aPartitionKeepsItsLeadingZeros() throws IOException {
    Path file = write("table.csv", table("007", "010", "020", "100"));
    Path parts = folder.resolve("parts");
    rowsOf(file).write().partitionBy("station").parquet(parts.toString());
    assertAsLocally(submitted(parts), file, COLUMNS);
  }

  @ParameterizedTest
  @ValueSource(strings = {"\n", "\r\n"})
  void aQuotedCellMayHaveALineBreak(String end) throws IOException {
    String text = table("d", "\"New York\"", "\"a \"\"b\"\"\"", "c").replace("\n", end);
    Path file = write("table.csv", text.replace("New York", "New\nYork"));
    assertAsLocally(submitted(file), file, COLUMNS);
  }

  @Test
  void aQuoteThatIsNeverClosedSwallowsNoRows() throws IOException {
    String text = table("d", "b", "a", "c");
    String noted = text.replace("\n", ",note\n").replaceFirst("(25T01.*,)note", "$1\"note");
    assertAsLocally(
        submitted(write("table.csv", noted), "--value", "pm25"), write("plain.csv", text), COLUMNS);
  }

  @ParameterizedTest
  @ValueSource(strings = {"windows-1252", "UTF-16"})
  void anyEncodingCanBeGiven(String encoding) throws IOException {
    String text = table("Zürich", "Œuf", "€", "c").replace("pm25", "µg");
    Path file = Files.writeString(folder.resolve("table.csv"), text, Charset.forName(encoding));
    assertAsLocally(
        submitted(file, "--encoding", encoding, "--value", "µg"),
        write("plain.csv", text),
        COLUMNS);
  }

  @ParameterizedTest
  @ValueSource(strings = {" ", "   "})
  void spacesSeparateCells(String spaces) throws IOException {
    String text = table("d", "\"New " + spaces.substring(1) + "York\"", "é", "c");
    String padded = text.replace(",", spaces).replace("\n", "\n" + spaces.substring(1));
    assertAsLocally(
        submitted(write("table.csv", padded), "--delimiter", "space"),
        write("plain.csv", text),
        COLUMNS);
  }

  @Test
  void aDelimiterSaysThatALocationIsText() throws IOException {
    Path file = write("table.txt", table("d", "b", "a", "c").replace(',', ';'));
    assertAsLocally(submitted(file, "--delimiter", ";"), file, COLUMNS);
  }

  @Test
  void aFloatIsItsShortestDecimalAndMatchesItsMarker() throws IOException {
    String text =
        table("d", "b", "a", "c")
            .replaceAll("(?m)^(a,.*21T01.*,).*", "$1-999.9")
            .replaceAll("(?m)^(b,.*22T02.*,).*", "$1-2147483648");
    Path file = write("table.csv", text);
    ReadOptions options = COLUMNS.withMissing("-999.9", "-2147483648");
    Dataset<Row> rows = rowsOf(file).withColumn("pm25", col("pm25").cast("float"));
    assertAsLocally(learned(rows, options), file, options);
  }
}
