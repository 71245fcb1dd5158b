package org.productgraph.spark.internal.submit;

import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.decode;
import static org.apache.spark.sql.functions.input_file_name;
import static org.apache.spark.sql.functions.regexp_replace;
import static org.apache.spark.sql.functions.trim;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.apache.spark.api.java.function.FilterFunction;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.DataFrameReader;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Encoders;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.productgraph.io.internal.Encodings;

/** Reads CSV and its relatives on a cluster, with the meaning that {@code pgl learn} gives them. */
final class DelimitedText {
  /** A quoted stretch, which stays, or a space that another one follows. */
  private static final String QUOTED_OR_PADDING = "(\"[^\"]*\")| (?= )";

  private DelimitedText() {}

  /** Takes the values of the options {@code delimiter} and {@code encoding}. */
  static Dataset<Row> read(SparkSession spark, String location, String delimiter, String encoding) {
    Charset charset = Encodings.named(encoding);
    // Spark 4 otherwise takes only the seven character sets that every Java has.
    spark.conf().set("spark.sql.legacy.javaCharsets", true);
    // Without this and the next two options Spark passes over rows of the wrong length, and other
    // files' headers, in silence.
    spark.conf().set("spark.sql.csv.parser.columnPruning.enabled", false);
    DataFrameReader reader =
        spark
            .read()
            .option("enforceSchema", false)
            .option("mode", "FAILFAST")
            .option("header", true)
            .option("escape", "\"")
            .option("sep", separator(delimiter))
            .option("encoding", charset.name());
    Dataset<String> lines = spark.read().textFile(location);
    // Read as a whole, a file is one task, so that is done only if its rows are not its lines.
    if (!endsLinesAsAscii(charset) || hasQuotedLineBreaks(lines)) {
      return reader
          .option("multiLine", true)
          .option("unescapedQuoteHandling", "RAISE_ERROR")
          .csv(location);
    }
    return delimiter.equals("space") && isPadded(lines)
        ? reader.csv(withoutPadding(lines, charset))
        : reader.csv(location);
  }

  private static String separator(String delimiter) {
    return switch (delimiter) {
      case "tab" -> "\t";
      case "space" -> " ";
      default -> delimiter;
    };
  }

  /** Spark splits a file into lines before it decodes them. */
  private static boolean endsLinesAsAscii(Charset charset) {
    return new String("\n".getBytes(StandardCharsets.US_ASCII), charset).equals("\n");
  }

  /**
   * The first and last lines of a cell with line breaks each have an odd number of quotes. Such
   * lines must pair up in every file, or a quote that is never closed would swallow the rest of it.
   */
  private static boolean hasQuotedLineBreaks(Dataset<String> lines) {
    FilterFunction<String> odd = line -> line.chars().filter(c -> c == '"').count() % 2 == 1;
    List<Row> files =
        lines
            .filter(col("value").contains("\""))
            .filter(odd)
            .select(input_file_name().as("file"))
            .groupBy("file")
            .count()
            .collectAsList();
    return !files.isEmpty() && files.stream().allMatch(file -> file.getLong(1) % 2 == 0);
  }

  private static boolean isPadded(Dataset<String> lines) {
    Column line = col("value");
    return !lines
        .filter(line.contains("  ").or(line.startsWith(" ")).or(line.endsWith(" ")))
        .isEmpty();
  }

  /** Spaces that align the columns count as one, where Spark would see empty cells. */
  private static Dataset<String> withoutPadding(Dataset<String> lines, Charset charset) {
    Column line = decode(col("value").cast("binary"), charset.name());
    return lines.select(trim(regexp_replace(line, QUOTED_OR_PADDING, "$1"))).as(Encoders.STRING());
  }
}
