package org.productgraph.spark.internal.submit;

import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.spark.sql.AnalysisException;
import org.apache.spark.sql.DataFrameReader;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.productgraph.app.RemoteMain;
import org.productgraph.app.command.RemoteLearnCommand;
import org.productgraph.internal.Require;
import org.productgraph.run.InvalidInputException;
import org.productgraph.signal.Statistics;
import org.productgraph.spark.SparkTable;
import org.productgraph.spark.internal.Limits;

/** {@code pgl learn} on a cluster. A location named .csv or .tsv is text; any other is Parquet. */
public final class Submit {
  private Submit() {}

  /** Takes the arguments of {@code pgl learn}. */
  public static void main(String[] args) {
    int status = RemoteMain.run(Submit::gather, args);
    // Some cluster managers count any call of exit as a failure.
    if (status != 0) {
      System.exit(status);
    }
  }

  static Statistics gather(RemoteLearnCommand.Request request) {
    Limits.check(request.settings());
    String location = request.location();
    boolean own = SparkSession.getActiveSession().isEmpty();
    SparkSession spark = SparkSession.builder().appName("pgl").getOrCreate();
    try {
      SparkTable table =
          SparkTable.of(
              read(spark.read(), location, request.options().readerArguments()), request.options());
      SparkTable scaled =
          request.log() ? table.withLog() : request.log1p() ? table.withLog1p() : table;
      return scaled.statistics(request.settings().asked());
    } catch (Exception e) {
      if (e instanceof AnalysisException
          || String.valueOf(e.getMessage())
              .matches("(?s).*(CANNOT_READ_FILE_FOOTER|MALFORMED_RECORD|FAILED_READ_FILE).*")) {
        throw new InvalidInputException(
            location
                + " cannot be read as Parquet or, if its name says so, as CSV: "
                + String.valueOf(e.getMessage()).lines().findFirst().orElse(""),
            e);
      }
      throw e;
    } finally {
      if (own) {
        spark.stop();
      }
    }
  }

  private static Dataset<Row> read(
      DataFrameReader reader, String location, Map<String, String> arguments) {
    Matcher text = Pattern.compile("(?i).*\\.([ct])sv(\\.gz)?/?").matcher(location);
    Set<String> allowed = text.matches() ? Set.of("delimiter", "encoding") : Set.of();
    arguments
        .keySet()
        .forEach(
            key ->
                Require.that(
                    allowed.contains(key),
                    "The option `withReaderArgument(\"%s\", ...)` does not apply to %s.",
                    key,
                    location));
    if (!text.matches()) {
      return reader.parquet(location);
    }
    String delimiter =
        arguments.getOrDefault("delimiter", text.group(1).equalsIgnoreCase("t") ? "tab" : ",");
    // Without these Spark passes over rows of the wrong length, and other files' headers, in
    // silence.
    SparkSession.active().conf().set("spark.sql.csv.parser.columnPruning.enabled", false);
    return reader
        .option("header", true)
        .option("enforceSchema", false)
        .option("mode", "FAILFAST")
        .option("escape", "\"")
        .option("sep", delimiter.equals("tab") ? "\t" : delimiter)
        .option("encoding", arguments.getOrDefault("encoding", "UTF-8"))
        .csv(location);
  }
}
