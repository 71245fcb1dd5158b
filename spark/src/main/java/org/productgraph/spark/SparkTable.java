package org.productgraph.spark;

import java.util.Set;
import java.util.concurrent.CancellationException;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.productgraph.ProductGraphLearner;
import org.productgraph.StatisticsLearner;
import org.productgraph.internal.Require;
import org.productgraph.io.DataFile;
import org.productgraph.io.options.ReadOptions;
import org.productgraph.run.InvalidInputException;
import org.productgraph.signal.Statistics;
import org.productgraph.signal.TransformedSignals;
import org.productgraph.spark.internal.Gathering;
import org.productgraph.spark.internal.Limits;
import org.productgraph.spark.internal.Scale;

/**
 * Learns graphs from a Spark table that has one reading in each row. The executors gather its
 * {@link Statistics}, and the driver learns from those. Only the labels of the nodes and one matrix
 * per axis reach the driver. Immutable.
 *
 * <pre>{@code
 * ReadOptions columns =
 *     ReadOptions.defaults().withAxes("station", "month").withSample("day").withValue("pm25");
 * SparkGraph result = SparkTable.of(rows, columns).learn(ProductGraphLearner.defaults());
 * result.edges("station").show();
 * }</pre>
 *
 * <p>Gaps, duplicate cells and the order of nodes are treated as {@link DataFile} treats them.
 *
 * <h2>Cost</h2>
 *
 * <p>One job per axis lists its nodes. One shuffle then brings the readings of each sample
 * together, or one for each axis if a sample has more cells than {@linkplain #withBlockCells a
 * block}. For V values, gaps included, an axis of n nodes takes O(V n) time across the executors,
 * and O(n<sup>2</sup>) memory in each task and on the driver. It can have up to 15,000 nodes. The
 * distance {@code correlation} takes one more pass over the shuffled readings.
 *
 * @since 0.1.0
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

  /**
   * Returns a table whose axis, sample and value columns are those that the options name. Nothing
   * is read or checked until statistics are gathered.
   */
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

  /**
   * Sets the size of a block: the most cells that a task assembles at once, by default 4,194,304. A
   * larger sample is split into lines of cells along each axis in turn.
   *
   * @throws InvalidInputException if the number is below 1
   */
  public SparkTable withBlockCells(int cells) {
    return new SparkTable(rows, options, scale, Require.atLeastOne("The size of a block", cells));
  }

  /**
   * Runs the jobs that gather the statistics of the values.
   *
   * @throws InvalidInputException if the options name no axis or an unknown column, or do not
   *     describe a table with one value per row; if the table is empty, or has a duplicate cell or
   *     a value that cannot be used; or if an axis has over 15,000 nodes
   * @throws CancellationException if the thread is interrupted; a job that Spark has started is not
   *     cancelled
   */
  public Statistics statistics() {
    return new Gathering(rows, options, scale, blockCells).run(axes -> Set.of());
  }

  /**
   * Runs the jobs that gather the statistics with a learner's distances. Learners that differ in
   * other settings can share them.
   *
   * @throws InvalidInputException as {@link #statistics()} and {@link
   *     ProductGraphLearner#settingsFor} do and, before any reading moves, for stability, a method
   *     that is no {@link StatisticsLearner}, or a distance other than {@code values} and {@code
   *     correlation}
   * @throws CancellationException as {@link #statistics()} does
   * @since 0.2.0
   */
  public Statistics statistics(ProductGraphLearner learner) {
    return new Gathering(rows, options, scale, blockCells)
        .run(axes -> Limits.correlatedAxes(learner.settingsFor(axes)));
  }

  /**
   * Gathers the statistics and learns from them on the driver, with a {@link StatisticsLearner}.
   *
   * @throws InvalidInputException as {@link #statistics(ProductGraphLearner)} and {@link
   *     ProductGraphLearner#learn(Statistics)} do
   * @throws CancellationException if the thread is interrupted
   */
  public SparkGraph learn(ProductGraphLearner learner) {
    return new SparkGraph(rows.sparkSession(), learner.learn(statistics(learner)));
  }
}
