package org.productgraph.spark.internal.submit;

import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.spark.sql.AnalysisException;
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

/**
 * {@code pgl learn} on a cluster. A location is text if it is named .csv or .tsv, or is given a
 * delimiter or an encoding; any other is Parquet.
 */
public final class Submit {
  private static final Pattern TEXT = Pattern.compile("(?i).*\\.([ct])sv(\\.gz)?/?");
  private static final Pattern PARQUET = Pattern.compile("(?i).*\\.parquet/?");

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
              read(spark, location, request.options().readerArguments()), request.options());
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
      SparkSession spark, String location, Map<String, String> arguments) {
    for (String key : arguments.keySet()) {
      Require.that(
          Set.of("delimiter", "encoding").contains(key) && !PARQUET.matcher(location).matches(),
          "The option `withReaderArgument(\"%s\", ...)` does not apply to %s.",
          key,
          location);
    }
    // Labels are text, so the folder station=007 must not become the number 7.
    spark.conf().set("spark.sql.sources.partitionColumnTypeInference.enabled", false);
    Matcher text = TEXT.matcher(location);
    if (!text.matches() && arguments.isEmpty()) {
      return spark.read().parquet(location);
    }
    boolean tabs = text.matches() && text.group(1).equalsIgnoreCase("t");
    return DelimitedText.read(
        spark,
        location,
        arguments.getOrDefault("delimiter", tabs ? "tab" : ","),
        arguments.getOrDefault("encoding", "UTF-8"));
  }
}
