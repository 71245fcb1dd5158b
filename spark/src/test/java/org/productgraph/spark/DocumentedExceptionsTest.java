package org.productgraph.spark;

import static org.productgraph.testing.Provoke.cancelled;
import static org.productgraph.testing.Provoke.refused;

import java.util.stream.Stream;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.productgraph.ProductGraphLearner;
import org.productgraph.io.options.ReadOptions;

/** Provokes the exceptions that the Javadoc of this module promises. */
class DocumentedExceptionsTest {

  private static final ReadOptions COLUMNS =
      ReadOptions.defaults().withAxes("node").withSample("day").withValue("reading");
  private static final ProductGraphLearner LEARNER = ProductGraphLearner.defaults();
  private static final String ROWS = "('a', 1, '0'), ('b', 1, '2'), ('a', 2, '3'), ('b', 2, '5')";

  private static SparkSession spark;

  @BeforeAll
  static void start() {
    spark =
        SparkSession.builder()
            .master("local[1]")
            .config("spark.ui.enabled", false)
            .config("spark.driver.host", "127.0.0.1")
            .config("spark.driver.bindAddress", "127.0.0.1")
            .config("spark.sql.shuffle.partitions", 1)
            .getOrCreate();
  }

  @AfterAll
  static void stop() {
    spark.stop();
  }

  private static SparkTable table(String rows, ReadOptions options) {
    return SparkTable.of(
        spark.sql("SELECT * FROM VALUES " + rows + " AS t(node, day, reading)"), options);
  }

  /** The tables are made outside the assertions, which shows that making one checks nothing. */
  @TestFactory
  Stream<DynamicTest> gatheringAndLearning() {
    SparkTable table = table(ROWS, COLUMNS);
    SparkGraph result = table.learn(LEARNER);
    return Stream.of(
        refused("size of a block", () -> table.withBlockCells(0)),
        refused("withAxes", table(ROWS, ReadOptions.defaults())::statistics),
        refused("unknown", table(ROWS, COLUMNS.withValue("unknown"))::statistics),
        refused("long table", table(ROWS, COLUMNS.withAcross("hour"))::statistics),
        refused("duplicate", table(ROWS + ", ('a', 1, '4')", COLUMNS)::statistics),
        refused("many", table(ROWS + ", ('a', 3, 'many')", COLUMNS)::statistics),
        refused("logarithm", table.withLog()::statistics),
        refused("stay on the cluster", () -> table.statistics(LEARNER.withMethod("auto"))),
        refused("not available", () -> table.learn(LEARNER.withDistance("rank"))),
        refused("not available", () -> table.learn(LEARNER.withStability(2))),
        refused("no axis", () -> result.edges("unknown")),
        refused("no axis", () -> result.clusters("unknown")),
        cancelled("statistics", table::statistics));
  }
}
