package org.productgraph.spark;

import java.util.Set;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.productgraph.ProductGraphLearner;
import org.productgraph.StatisticsLearner;
import org.productgraph.internal.Require;
import org.productgraph.io.options.ReadOptions;
import org.productgraph.run.InvalidInputException;
import org.productgraph.signal.Statistics;
import org.productgraph.signal.TransformedSignals;
import org.productgraph.spark.internal.Gathering;
import org.productgraph.spark.internal.Limits;
import org.productgraph.spark.internal.Scale;

/**
 * A long table on a cluster, seen as signals. Its statistics are gathered on the executors; only
 * the labels of the nodes and one matrix per axis reach the driver.
 *
 * <pre>{@code
 * ReadOptions columns = ReadOptions.defaults().withAxes("station", "month").withSample("day").withValue("pm25");
 * SparkGraph result = SparkTable.of(rows, columns).learn(ProductGraphLearner.defaults());
 * result.edges("station").show();
 * }</pre>
 *
 * <p>Gaps, duplicate cells and the order of nodes are as in {@code pgl learn}. Immutable.
 */
public final class SparkTable {
  private static final int LARGEST_BLOCK = 1 << 22;

  private final Dataset<Row> rows;
  private final ReadOptions options;
  private final Scale scale;
  private final int blockCells;

  private SparkTable(Dataset<Row> rows, ReadOptions options, Scale scale, int blockCells) {
    this.rows = rows;
    this.options = options;
    this.scale = scale;
    this.blockCells = blockCells;
  }

  /** Returns a table whose axis, sample and value columns are those that the options name. */
  public static SparkTable of(Dataset<Row> rows, ReadOptions options) {
    return new SparkTable(rows, options, Scale.PLAIN, LARGEST_BLOCK);
  }

  /**
   * Returns this table with the logarithms of its cells, as {@link TransformedSignals#log} takes
   * them.
   */
  public SparkTable withLog() {
    return new SparkTable(rows, options, Scale.LOG, blockCells);
  }

  /**
   * Returns this table with the logarithms of 1 + x, as {@link TransformedSignals#log1p} takes
   * them. Of this and {@link #withLog}, the later call holds.
   *
   * @since 0.2.0
   */
  public SparkTable withLog1p() {
    return new SparkTable(rows, options, Scale.LOG1P, blockCells);
  }

  /** Sets the most cells that are assembled in one place. A larger sample is split by fibres. */
  public SparkTable withBlockCells(int cells) {
    return new SparkTable(rows, options, scale, Require.atLeastOne("The size of a block", cells));
  }

  /**
   * Runs the jobs that gather the statistics of the values.
   *
   * @throws InvalidInputException for a duplicate cell, a value that is no number, or an axis too
   *     long
   */
  public Statistics statistics() {
    return new Gathering(rows, options, scale, blockCells).run(axes -> Set.of());
  }

  /**
   * Runs the jobs that gather the statistics with a learner's distances. Learners that differ in
   * other settings can share them.
   *
   * @throws InvalidInputException as {@link #statistics()} does and, before any reading moves, for
   *     a method that is no {@link StatisticsLearner} or a distance other than {@code values} and
   *     {@code correlation}
   * @since 0.2.0
   */
  public Statistics statistics(ProductGraphLearner learner) {
    return new Gathering(rows, options, scale, blockCells)
        .run(axes -> Limits.correlatedAxes(learner.settingsFor(axes)));
  }

  /**
   * Gathers the statistics and learns from them on the driver, with a {@link StatisticsLearner}.
   */
  public SparkGraph learn(ProductGraphLearner learner) {
    return new SparkGraph(rows.sparkSession(), learner.learn(statistics(learner)));
  }
}
