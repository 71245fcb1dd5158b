package org.productgraph.spark.internal;

import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.input_file_block_start;
import static org.apache.spark.sql.functions.input_file_name;
import static org.apache.spark.sql.functions.lit;
import static org.apache.spark.sql.functions.min;
import static org.apache.spark.sql.functions.monotonically_increasing_id;
import static org.apache.spark.sql.functions.struct;
import static org.apache.spark.sql.functions.unix_micros;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.HashPartitioner;
import org.apache.spark.api.java.JavaPairRDD;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.AnalysisException;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.FloatType;
import org.apache.spark.sql.types.NumericType;
import org.apache.spark.sql.types.TimestampType;
import org.productgraph.internal.Require;
import org.productgraph.internal.Text;
import org.productgraph.io.internal.Labels;
import org.productgraph.io.internal.Layout;
import org.productgraph.io.internal.table.Header;
import org.productgraph.io.internal.table.Key;
import org.productgraph.io.internal.table.Nodes;
import org.productgraph.io.internal.table.TableRequest;
import org.productgraph.io.options.ReadOptions;
import org.productgraph.run.Execution;
import org.productgraph.run.InvalidInputException;
import org.productgraph.signal.Axis;
import org.productgraph.signal.NodeScales;
import org.productgraph.signal.Statistics;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The driver's side: find the nodes, shuffle the readings into blocks, and merge the blocks' sums.
 */
public final class Gathering {
  private static final Logger LOG = LoggerFactory.getLogger(Gathering.class);

  /** An axis's matrix must travel as one array of bytes. */
  private static final int MOST_NODES = 15_000;

  private static final int MOST_LABELS = 2_000_000;

  private final Dataset<Row> rows;
  private final ReadOptions options;
  private final TableRequest request;
  private final Header header;
  private final Scale scale;
  private final int blockCells;

  public Gathering(Dataset<Row> rows, ReadOptions options, Scale scale, int blockCells) {
    Layout.allowOnly(
        options,
        "a table on a cluster",
        "It must be a long table.",
        "axes",
        "sample",
        "value",
        "aggregate",
        "decimal",
        "date-order",
        "missing");
    this.rows = rows;
    this.options = options;
    this.scale = scale;
    this.blockCells = blockCells;
    request = TableRequest.of(options);
    header = new Header(List.of(rows.columns()), 1);
    Require.that(
        !request.axes().isEmpty(),
        "Say which columns get a graph with `withAxes`. The columns are %s.",
        Text.quoted(header.names(), 20));
  }

  /**
   * Runs the jobs.
   *
   * @param correlated names the axes to compare by correlation; it is asked once the nodes are
   *     known, before any reading moves
   */
  public Statistics run(Function<List<Axis>, Set<String>> correlated) {
    try {
      return gather(correlated);
    } catch (Exception e) {
      // Spark wraps what an executor throws, in a checked exception that it does not declare.
      for (Throwable cause = e; cause != null; cause = cause.getCause()) {
        if (cause instanceof InvalidInputException invalid) {
          throw invalid;
        }
      }
      if (e instanceof InterruptedException) {
        // Spark's wait for a job has cleared the flag.
        Thread.currentThread().interrupt();
      }
      Execution.checkInterrupted();
      throw e;
    }
  }

  private Statistics gather(Function<List<Axis>, Set<String>> correlatedAmong) {
    Column value = value();
    warnOfSessionZone();
    List<KeyCoder> coders = request.keys().stream().map(this::coder).toList();
    List<Axis> axes =
        IntStream.range(0, request.axes().size())
            .mapToObj(m -> Axis.of(coders.get(m).name(), coders.get(m).nodes()))
            .toList();
    for (Axis axis : axes) {
      Require.that(
          axis.size() <= MOST_NODES,
          "Axis '%s' has %,d nodes, whose sums come to %s, and the limit on a cluster is %,d nodes."
              + " If it holds ids or times, make it the sample.",
          axis.name(),
          axis.size(),
          Text.bytes(8.0 * axis.size() * axis.size()),
          MOST_NODES);
    }
    Set<String> correlated = correlatedAmong.apply(axes);
    Column[] columns =
        Stream.concat(request.keys().stream().map(key -> label(key)), Stream.of(value))
            .toArray(Column[]::new);
    JavaRDD<Row> readings = rows.select(columns).javaRDD();
    HashPartitioner partitioner =
        new HashPartitioner(
            Math.max(readings.getNumPartitions(), readings.context().defaultParallelism()));
    ValueCoder values = new ValueCoder(options.values("missing"), options.values("decimal"));
    List<Statistics> parts = new ArrayList<>();
    long samples = 0;
    for (Blocking blocking : Blocking.of(axes, blockCells)) {
      Scatter scatter = new Scatter(coders, values, blocking);
      // Spark keeps the files of a shuffle, so both passes are served by one.
      JavaPairRDD<String, byte[]> runs =
          readings.mapPartitionsToPair(scatter).repartitionAndSortWithinPartitions(partitioner);
      StatisticsMeasure measure = new StatisticsMeasure(scales(runs, blocking, correlated));
      Accumulate.Sums<Statistics> sums = pass(runs, blocking, measure);
      parts.add(measure.finish(sums.require()));
      samples =
          blocking.isWhole()
              ? sums.blocks()
              : samples > 0 ? samples : readings.map(scatter::sample).distinct().count();
    }
    return Statistics.join(parts, samples);
  }

  /** Returns the scales of the blocks' axes that are compared by correlation. */
  private Map<String, NodeScales> scales(
      JavaPairRDD<String, byte[]> runs, Blocking blocking, Set<String> correlated) {
    List<String> axes =
        blocking.ownAxes().stream().map(Axis::name).filter(correlated::contains).toList();
    return axes.isEmpty() ? Map.of() : pass(runs, blocking, new ScalesMeasure(axes)).require();
  }

  private <T> Accumulate.Sums<T> pass(
      JavaPairRDD<String, byte[]> runs, Blocking blocking, Measure<T> measure) {
    return new Accumulate<>(blocking, options.values("aggregate"), scale, measure).over(runs);
  }

  private Column column(String name) {
    return col("`" + header.names().get(header.indexOf(name)).replace("`", "``") + "`");
  }

  private Column value() {
    Set<Integer> keys =
        request.keys().stream()
            .map(key -> header.indexOf(key.column()))
            .collect(Collectors.toSet());
    List<String> rest =
        IntStream.range(0, header.names().size())
            .filter(k -> !keys.contains(k))
            .mapToObj(header.names()::get)
            .toList();
    List<String> candidates =
        request
            .value()
            .map(List::of)
            .orElse(rest.size() == 1 ? rest : rest.stream().filter(this::isNumeric).toList());
    Require.that(
        candidates.size() == 1,
        "Choose the column of values with `withValue`: %s.",
        Text.quoted(rest));
    String name = candidates.get(0);
    return typeOf(name) instanceof FloatType
        ? column(name)
        : column(name).cast(isNumeric(name) ? "double" : "string");
  }

  private boolean isNumeric(String name) {
    return typeOf(name) instanceof NumericType;
  }

  private DataType typeOf(String name) {
    return rows.schema().fields()[header.indexOf(name)].dataType();
  }

  /** Returns a key's column as text. Spark would write an instant in the session's time zone. */
  private Column label(Key key) {
    Column column = column(key.column());
    if (typeOf(key.column()) instanceof TimestampType) {
      Column since1970 = lit(ChronoUnit.MICROS.getDuration()).multiply(unix_micros(column));
      return lit(LocalDate.EPOCH.atStartOfDay()).plus(since1970).cast("string");
    }
    return column.cast("string");
  }

  /** Tells those who chose a time zone that it is not used. */
  private void warnOfSessionZone() {
    String zone = rows.sparkSession().conf().get("spark.sql.session.timeZone");
    List<String> instants =
        request.keys().stream()
            .map(Key::column)
            .distinct()
            .filter(name -> typeOf(name) instanceof TimestampType)
            .toList();
    if (!instants.isEmpty() && !Set.of("UTC", "Etc/UTC", "GMT", "Z").contains(zone)) {
      LOG.warn(
          "The times in {} are read in UTC, not in the session's zone {}. For that zone's days and"
              + " hours, cast them to timestamp_ntz first.",
          Text.quoted(instants),
          zone);
    }
  }

  /** Returns each row's label, and a place that sorts the rows in their order of appearance. */
  private Dataset<Row> placedLabels(Key key) {
    Column label = label(key).as("label");
    Column position = monotonically_increasing_id();
    try {
      return rows.select(
          label, struct(input_file_name(), input_file_block_start(), position).as("place"));
    } catch (Exception e) {
      // A row of a join comes from several files, and Spark refuses to name one.
      if (e instanceof AnalysisException) {
        return rows.select(label, position.as("place"));
      }
      throw e;
    }
  }

  /** A plain sample column is never listed, so there is no limit on the number of samples. */
  private KeyCoder coder(Key key) {
    if (!request.axes().contains(key) && key.part().isEmpty()) {
      return new KeyCoder(key.name(), List.of(), Map.of());
    }
    List<Row> distinct =
        placedLabels(key)
            .groupBy("label")
            .agg(min("place").as("first"))
            .orderBy("first")
            .select("label")
            .limit(MOST_LABELS + 1)
            .collectAsList();
    Require.that(!distinct.isEmpty(), "The table has no rows.");
    Require.that(
        distinct.size() <= MOST_LABELS,
        "Column '%s' has over %,d different values. If it holds ids, leave it out of `withAxes`; if"
            + " times, round them first.",
        key.column(),
        MOST_LABELS);
    List<String> spellings =
        distinct.stream().map(row -> KeyCoder.checked(row.getString(0), key.name())).toList();
    Map<String, Integer> numbers = new HashMap<>();
    List<String> labels =
        spellings.stream()
            .filter(
                spelling -> numbers.putIfAbsent(Labels.identity(spelling), numbers.size()) == null)
            .map(Labels::trim)
            .toList();
    Nodes nodes = Nodes.of(key, labels, label -> "some row", options);
    return new KeyCoder(
        key.name(),
        nodes.labels(),
        spellings.stream()
            .collect(
                Collectors.toMap(
                    spelling -> spelling,
                    spelling ->
                        nodes.nodeOf()[numbers.getOrDefault(Labels.identity(spelling), 0)])));
  }
}
