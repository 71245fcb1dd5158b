package org.productgraph.spark;

import static org.apache.spark.sql.functions.col;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.productgraph.Factor;
import org.productgraph.LearnedGraph;
import org.productgraph.ProductGraphLearner;
import org.productgraph.graph.SparseLaplacian;
import org.productgraph.io.DataFile;
import org.productgraph.io.ResultDirectory;
import org.productgraph.io.options.ReadOptions;
import org.productgraph.run.InvalidInputException;
import org.productgraph.signal.Signals;
import org.productgraph.signal.Statistics;
import org.productgraph.spark.internal.submit.Submit;
import org.productgraph.synthetic.GraphFamily;
import org.productgraph.synthetic.SignalGenerator;

class SparkTableTest {
  private static final ReadOptions COLUMNS =
      ReadOptions.defaults()
          .withAxes("station", "date:month")
          .withSample("date:day")
          .withValue("pm25");
  private static final ProductGraphLearner LEARNER = ProductGraphLearner.defaults();

  @TempDir static Path folder;

  private static SparkSession spark;
  private static Path csv;
  private static Dataset<Row> parquet;

  /** Stations in no sorted order, with empty cells, absent rows and a day without any reading. */
  @BeforeAll
  static void start() throws IOException {
    Signals signals =
        SignalGenerator.of(List.of(GraphFamily.GRID.draw(14, 1), SparseLaplacian.cycle(12)))
            .withMissingRate(0.2)
            .draw(28, 1);
    StringBuilder text = new StringBuilder("station,date,pm25\n");
    for (int day = 0; day < 28; day++) {
      double[] values = signals.sample(day);
      for (int cell = 0; cell < values.length; cell++) {
        boolean gap = Double.isNaN(values[cell]) || day == 9;
        text.append(
            gap && cell % 2 == 0
                ? ""
                : "s"
                    + cell / 12 * 5 % 14
                    + ","
                    + LocalDate.of(2018, 12 - cell % 12, day + 1)
                    + ","
                    + (gap ? "" : 50 + values[cell])
                    + "\n");
      }
    }
    csv = Files.writeString(folder.resolve("table.csv"), text);
    spark =
        SparkSession.builder()
            .master("local[2]")
            .config("spark.ui.enabled", false)
            .config("spark.driver.host", "127.0.0.1")
            .config("spark.driver.bindAddress", "127.0.0.1")
            .config("spark.sql.shuffle.partitions", 2)
            .getOrCreate();
    spark
        .read()
        .option("header", true)
        .option("inferSchema", true)
        .csv(csv.toString())
        .write()
        .parquet(folder.resolve("table").toString());
    parquet = spark.read().parquet(folder.resolve("table").toString());
  }

  @AfterAll
  static void stop() {
    spark.stop();
  }

  private static LearnedGraph locally(ProductGraphLearner learner, ReadOptions options) {
    try (DataFile data = DataFile.open(csv, options)) {
      return learner.learn(data.signals());
    }
  }

  private static Map<Set<String>, Double> weights(LearnedGraph graph) {
    return graph.factors().stream()
        .flatMap(
            f ->
                f.laplacian().edges().stream()
                    .map(
                        e ->
                            Map.entry(
                                Set.of(f.axis().label(e.source()), f.axis().label(e.target())),
                                e.weight())))
        .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));
  }

  private static void assertSameGraphs(LearnedGraph actual, LearnedGraph expected) {
    Map<Set<String>, Double> found = weights(actual);
    assertThat(found.keySet()).isEqualTo(weights(expected).keySet());
    weights(expected)
        .forEach((pair, weight) -> assertThat(found.get(pair)).isCloseTo(weight, within(1e-9)));
  }

  @ParameterizedTest
  @CsvSource({"1, 1000", "3, 1000", "16, 1000", "3, 50"})
  void givesTheGraphsOfLearn(int partitions, int blockCells) {
    Statistics statistics =
        SparkTable.of(parquet.repartition(partitions), COLUMNS)
            .withBlockCells(blockCells)
            .statistics();
    assertThat(statistics.samples()).isEqualTo(28);
    assertThat(statistics.gaps())
        .isEqualTo(28 * 14 * 12 - parquet.filter(col("pm25").isNotNull()).count());
    for (ProductGraphLearner learner : List.of(LEARNER, LEARNER.withMethod("mle"))) {
      assertSameGraphs(learner.learn(statistics), locally(learner, COLUMNS));
    }
  }

  @Test
  void keepsTheNodeOrderAndReturnsDataFrames() {
    ProductGraphLearner learner = LEARNER.withComponents("station", 2);
    SparkGraph result = SparkTable.of(parquet, COLUMNS).learn(learner);
    assertThat(result.graph().factors())
        .map(Factor::axis)
        .isEqualTo(locally(learner, COLUMNS).factors().stream().map(Factor::axis).toList());
    assertThat(result.edges("month").count()).isEqualTo(24);
    assertThat(result.clusters("station").select("cluster").distinct().count()).isEqualTo(2);
  }

  @Test
  void duplicatesAreNamedOrAggregated() {
    ReadOptions oneSample = COLUMNS.withSample();
    assertThatThrownBy(
            () ->
                SparkTable.of(parquet.filter("station = 's5'"), oneSample)
                    .withBlockCells(5)
                    .statistics())
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("duplicates: both give a value for station 's5', month '");
    ReadOptions mean = oneSample.withAggregate(ReadOptions.Aggregate.MEAN);
    assertSameGraphs(SparkTable.of(parquet, mean).learn(LEARNER).graph(), locally(LEARNER, mean));
  }

  @Test
  void theEntryPointReadsCsvAndWritesAResult() {
    Path out = folder.resolve("out");
    Submit.main(
        (csv + " --axes station,date:month --sample date:day --degree 3 --out " + out).split(" "));
    assertSameGraphs(ResultDirectory.read(out), locally(LEARNER.withDegree(3), COLUMNS));
    assertThat(out.resolve("report.html")).exists();
  }
}
