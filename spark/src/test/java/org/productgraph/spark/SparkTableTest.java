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
import java.util.function.UnaryOperator;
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
import org.junit.jupiter.params.provider.ValueSource;
import org.productgraph.Factor;
import org.productgraph.LearnedGraph;
import org.productgraph.ProductGraphLearner;
import org.productgraph.app.console.Remedies;
import org.productgraph.graph.SparseLaplacian;
import org.productgraph.io.DataFile;
import org.productgraph.io.ResultDirectory;
import org.productgraph.io.options.ReadOptions;
import org.productgraph.plugin.Choice;
import org.productgraph.plugin.Registry;
import org.productgraph.run.Execution;
import org.productgraph.run.InvalidInputException;
import org.productgraph.signal.Distance;
import org.productgraph.signal.Signals;
import org.productgraph.signal.Statistics;
import org.productgraph.signal.TransformedSignals;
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
  private static Path faulty;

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
    // One station is dead, and another writes 9999 on four days.
    faulty =
        Files.writeString(
            folder.resolve("faulty.csv"),
            text.toString()
                    .replaceAll("(?m)^(s3,[^,]*,).+", "$17.3")
                    .replaceAll("(?m)^(s4,2018-05-0[1-4],).*\n", "")
                + "s4,2018-05-01,9999\n"
                + "s4,2018-05-02,9999\n"
                + "s4,2018-05-03,9999\n"
                + "s4,2018-05-04,9999\n");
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
    return locally(learner, options, csv, signals -> signals);
  }

  private static LearnedGraph locally(
      ProductGraphLearner learner, ReadOptions options, Path file, UnaryOperator<Signals> scale) {
    try (DataFile data = DataFile.open(file, options)) {
      return learner.learn(scale.apply(data.signals()));
    }
  }

  private static Dataset<Row> rowsOf(Path file) {
    return spark.read().option("header", true).csv(file.toString());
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
    assertThat(statistics.fibres(0)).isEqualTo(28 * 12);
    assertThat(statistics.gaps())
        .isEqualTo(28 * 14 * 12 - parquet.filter(col("pm25").isNotNull()).count());
    for (ProductGraphLearner learner : List.of(LEARNER, LEARNER.withMethod("mle"))) {
      assertSameGraphs(learner.learn(statistics), locally(learner, COLUMNS));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "1, 1000, correlation, values, pgl",
    "3, 1000, values, correlation, mle",
    "16, 1000, correlation, correlation, pgl",
    "3, 50, correlation, values, knn",
    "5, 50, correlation, correlation, pgl"
  })
  void givesTheCorrelationsOfLearn(
      int partitions, int blockCells, String station, String month, String method) {
    ProductGraphLearner learner =
        LEARNER.withMethod(method).withDistance("station", station).withDistance("month", month);
    LearnedGraph graph =
        SparkTable.of(parquet.repartition(partitions), COLUMNS)
            .withBlockCells(blockCells)
            .learn(learner)
            .graph();
    assertSameGraphs(graph, locally(learner, COLUMNS));
    assertThat(graph.factors())
        .map(f -> f.distance().orElseThrow())
        .containsExactly(station, month);
  }

  @Test
  void givesTheDirectLinksOfReadingsWithoutAnOrder() {
    ProductGraphLearner learner = LEARNER.withMethod("direct").withDistance("correlation");
    Choice<Distance> correlation = Registry.defaults().choose(Distance.class, "correlation");
    try (DataFile data = DataFile.open(csv, COLUMNS)) {
      Statistics ordered =
          Statistics.of(
              data.signals(),
              Map.of("station", correlation, "month", correlation),
              false,
              Execution.defaults());
      assertSameGraphs(
          SparkTable.of(parquet.repartition(3), COLUMNS).learn(learner).graph(),
          learner.learn(Statistics.join(List.of(ordered), ordered.samples())));
    }
  }

  @Test
  void oppositesAreComparedByCorrelationAndHaveASign() {
    SparkGraph result = SparkTable.of(parquet, COLUMNS).learn(LEARNER.withOpposites("station"));
    assertThat(result.graph().factor("station").distance()).hasValue("correlation");
    assertThat(result.edges("station").collectAsList())
        .isNotEmpty()
        .allMatch(row -> Math.abs(row.<Integer>getAs("sign")) == 1);
  }

  @Test
  void theManualsProgramGivesItsEdgesAndClusters() {
    Dataset<Row> rows = parquet;
    ReadOptions columns =
        ReadOptions.defaults().withAxes("station").withSample("date").withValue("pm25");
    SparkGraph result = SparkTable.of(rows, columns).learn(ProductGraphLearner.defaults());
    Dataset<Row> edges = result.edges("station"); // source, target, weight
    Dataset<Row> nodes = result.clusters("station"); // id, degree, cluster

    assertSameGraphs(result.graph(), locally(LEARNER, columns));
    assertThat(edges.columns()).containsExactly("source", "target", "weight");
    assertThat(nodes.columns()).containsExactly("id", "degree", "cluster");
  }

  @Test
  void aFixedAxisIgnoresItsDistanceAndComponentsAreSuggested() {
    ProductGraphLearner learner =
        LEARNER
            .withDistance("rank")
            .withFixed("month", SparseLaplacian.cycle(12))
            .withDistance("station", "correlation")
            .withSuggestedComponents("station");
    LearnedGraph graph = SparkTable.of(parquet, COLUMNS).learn(learner).graph();
    LearnedGraph expected = locally(learner, COLUMNS);
    assertSameGraphs(graph, expected);
    assertThat(graph.choices()).hasSize(2).isEqualTo(expected.choices());
  }

  @ParameterizedTest
  @CsvSource({"1000, values", "1000, correlation", "50, correlation"})
  void namesMarkersAsTheyStandAndConstantNodes(int blockCells, String distance) {
    ProductGraphLearner learner = LEARNER.withDistance(distance);
    LearnedGraph graph =
        SparkTable.of(rowsOf(faulty), COLUMNS)
            .withLog()
            .withBlockCells(blockCells)
            .learn(learner)
            .graph();
    LearnedGraph expected = locally(learner, COLUMNS, faulty, TransformedSignals::log);
    assertSameGraphs(graph, expected);
    assertThat(graph.warnings())
        .isEqualTo(expected.warnings())
        .anyMatch(warning -> warning.startsWith("The value 9999 occurs 4 times"))
        .anyMatch(warning -> warning.matches("station: 1 node is constant.*'s3'.*"));
  }

  @Test
  void logarithmsAreTakenOfTheCombinedRows() {
    ReadOptions sums = COLUMNS.withAxes("station").withAggregate(ReadOptions.Aggregate.SUM);
    assertSameGraphs(
        SparkTable.of(parquet, sums).withLog1p().learn(LEARNER).graph(),
        locally(LEARNER, sums, csv, TransformedSignals::log1p));
  }

  @ParameterizedTest
  @ValueSource(ints = {1000, 2})
  void aValueWithoutALogarithmIsNamedWithItsRemedy(int blockCells) throws IOException {
    String text = "station,date,pm25\na,2018-01-05,1\na,2018-02-05,2\nb,2018-01-07,0\n";
    Path zero = Files.writeString(folder.resolve("zero" + blockCells + ".csv"), text);
    SparkTable table = SparkTable.of(rowsOf(zero), COLUMNS).withBlockCells(blockCells);
    assertThatThrownBy(() -> table.withLog().statistics())
        .isInstanceOf(InvalidInputException.class)
        .extracting(refusal -> Remedies.asOptions(refusal.getMessage()))
        .asString()
        .startsWith("The value at station 'b', month '1' in sample '")
        .endsWith(
            "' is 0, which has no logarithm. Use --log1p in place of --log or, if it marks a gap,"
                + " use --missing 0.");
    assertThat(table.withLog1p().statistics().distances(1).get(0, 1))
        .isCloseTo(Math.pow(Math.log(1.5), 2), within(1e-12));
    Dataset<Row> lower = rowsOf(zero).withColumn("pm25", col("pm25").cast("double").minus(1));
    assertThatThrownBy(() -> SparkTable.of(lower, COLUMNS).withLog1p().statistics())
        .hasMessageContaining("is -1, and 1 more than that has no logarithm");
  }

  /** The table has duplicates, so a refusal that came after the shuffle would be about those. */
  @Test
  void refusesWhatNeedsTheRowsBeforeAnyMove() {
    SparkTable table = SparkTable.of(parquet, COLUMNS.withSample());
    assertThatThrownBy(() -> table.learn(LEARNER.withDistance("month", "rank")))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContainingAll("'rank' of axis 'month'", "`withDistance(\"correlation\")`");
    assertThatThrownBy(() -> table.learn(LEARNER.withMethod("auto")))
        .hasMessageContainingAll("The method 'auto'", "pgl, mle or knn");
  }

  @Test
  void refusesStability() {
    assertThatThrownBy(() -> SparkTable.of(parquet, COLUMNS).learn(LEARNER.withStability(2)))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("`withStability`");
  }

  @Test
  void theEntryPointTakesDistancesLogarithmsAndSuggestedComponents() {
    Path out = folder.resolve("correlated");
    String options =
        " --axes station,date:month --sample date:day --log1p --distance STATION=correlation"
            + " --components station=auto --out ";
    Submit.main((csv + options + out).split(" "));
    LearnedGraph graph = ResultDirectory.read(out);
    ProductGraphLearner learner =
        LEARNER.withDistance("station", "correlation").withSuggestedComponents("station");
    LearnedGraph expected = locally(learner, COLUMNS, csv, TransformedSignals::log1p);
    assertSameGraphs(graph, expected);
    assertThat(graph.factor("station").distance()).hasValue("correlation");
    assertThat(graph.choices()).hasSize(2).isEqualTo(expected.choices());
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
