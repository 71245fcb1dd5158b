import java.io.IOException;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import org.apache.parquet.column.ParquetProperties.WriterVersion;
import org.apache.parquet.example.data.Group;
import org.apache.parquet.example.data.simple.SimpleGroup;
import org.apache.parquet.hadoop.ParquetFileWriter;
import org.apache.parquet.hadoop.ParquetWriter;
import org.apache.parquet.hadoop.example.ExampleParquetWriter;
import org.apache.parquet.hadoop.metadata.CompressionCodecName;
import org.apache.parquet.io.LocalOutputFile;
import org.apache.parquet.io.api.Binary;
import org.apache.parquet.schema.MessageType;
import org.apache.parquet.schema.MessageTypeParser;

/**
 * Writes the files of this folder with DuckDB and with Apache's parquet-java, which is Spark's
 * writer. Run it here as {@code java -cp 'JARS/*' MakeParquetFiles.java}, with the jars of
 * spark/runtime.xml and org.duckdb:duckdb_jdbc:1.5.6.0.
 */
class MakeParquetFiles {
  private static final String READINGS =
      """
      SELECT ['Zürich', 'New York', '007', 'Aa'][s + 1] AS station, make_date(2018, m, d) AS date,
        CASE WHEN (s + 3 * m + d) % 11 > 0
          THEN round(50 + 9 * sin(d + s / 2) + 5 * cos(2 * d + m / 2) + hash(s, m, d) % 100 / 90, 2)
        END AS pm25
      FROM range(4) a(s), range(1, 4) b(m), range(1, 26) c(d) ORDER BY d, m, s
      """;

  private static final String TYPES =
      """
      SELECT * FROM (VALUES
        (true, [1, 2], (-128)::TINYINT, 255::UTINYINT, 4294967295::UINTEGER,
         18446744073709551615::UBIGINT, 9007199254740993, {'a': 1, 'b': {'c': 'x'}}, -999.9::FLOAT,
         0.1::DOUBLE, -1.234::DECIMAL(9, 3), 12345678.91::DECIMAL(18, 2),
         -123456789012345678901234.5::DECIMAL(38, 10), DATE '1969-12-31', TIME '06:30:00.000001',
         TIMESTAMP_MS '1969-12-31 23:59:59.999', TIMESTAMP '2018-03-25 02:30:00',
         TIMESTAMP_NS '2018-03-04 13:00:00.123456789', TIMESTAMPTZ '2018-03-04 00:30:00+01',
         INTERVAL 1 DAY, '550e8400-e29b-41d4-a716-446655440000'::UUID, 'é, "q"', '\\xFF\\x00'::BLOB),
        (NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL,
         NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
        (false, [], 127, 0, 7, 7, -9223372036854775807, NULL, 0.1, 'NaN', 2, -0.05, 1.5,
         DATE '2018-03-04', TIME '24:00:00', TIMESTAMP_MS '2018-03-04', TIMESTAMP '1500-01-01',
         TIMESTAMP_NS '1960-01-01 00:00:01', TIMESTAMPTZ '2018-03-04 00:00:00+00', NULL, NULL, '007',
         'plain'::BLOB)
      ) t(flag, list, int8, uint8, uint32, uint64, int64, structure, float32, float64, decimal32,
          decimal64, decimal128, date, time, millis, micros, nanos, instant, span, uuid, text, bytes)
      """;

  /**
   * In the form that pandas documents under "Storing pandas DataFrame objects in Apache Parquet".
   */
  private static final String PANDAS =
      """
      {"index_columns": [%s], "column_indexes": [{"name": null, "field_name": null}],
       "columns": [{"name": "a", "field_name": "a", "pandas_type": "int64", "metadata": null},
         {"name": "time", "field_name": "time", "pandas_type": "datetimetz",
          "metadata": {"timezone": "America/New_York"}}],
       "creator": {"library": "pyarrow"}}
      """;

  private static final MessageType SERIES =
      MessageTypeParser.parseMessageType(
          """
          message series {
            required int32 k; repeated int32 many; optional int64 jumps; optional boolean third;
            optional binary label (STRING); optional double half; required float tenth;
            optional int96 hour; optional fixed_len_byte_array(9) cents (DECIMAL(20,2));
            optional binary mills (DECIMAL(30,3)); optional fixed_len_byte_array(2) small (FLOAT16);
            optional int32 clock (TIME(MILLIS,false)); optional int32 never;
          }
          """);

  public static void main(String[] args) throws IOException, SQLException {
    try (Connection connection = DriverManager.getConnection("jdbc:duckdb:");
        Statement sql = connection.createStatement()) {
      sql.execute("COPY (" + READINGS + ") TO 'readings.csv'");
      for (String codec : List.of("uncompressed", "snappy", "gzip", "zstd", "lz4_raw", "brotli")) {
        copy(sql, READINGS, "duckdb-" + codec, "COMPRESSION " + codec);
      }
      String version2 = "PARQUET_VERSION V2, DICTIONARY_SIZE_LIMIT 0";
      copy(sql, READINGS, "duckdb-v2", version2);
      copy(sql, READINGS.replace(" END AS", " END::FLOAT AS"), "duckdb-float", "");
      copy(sql, READINGS.replace(" END AS", " END::DECIMAL(9, 3) AS"), "duckdb-decimal", "");
      copy(sql, TYPES, "types-v1", "COMPRESSION uncompressed");
      copy(sql, TYPES, "types-v2", "COMPRESSION uncompressed, " + version2);
      copy(sql, READINGS + " LIMIT 0", "no-rows", "");
      copy(sql, "SELECT [1, 2] AS list", "only-nested", "");
      String frame =
          "SELECT k AS a, to_timestamp(1520740800 + 14400 * k) AS time, 'r' || k AS"
              + " __index_level_0__ FROM range(2) t(k)";
      String range =
          "{\"kind\": \"range\", \"name\": %s, \"start\": 1990, \"stop\": %d, \"step\": 5}";
      copy(sql, frame, "pandas-index", pandas("\"__index_level_0__\", \"time\""));
      String plain = "SELECT k AS a FROM range(2) t(k)";
      copy(sql, plain, "pandas-range", pandas(range.formatted("\"year\"", 1996)));
      copy(sql, plain, "pandas-unnamed-range", pandas(range.formatted("null", 2000)));
      copy(sql, plain, "pandas-stale-range", pandas(range.formatted("\"year\"", 2020)));
    }
    write(series("series-v1", WriterVersion.PARQUET_1_0, CompressionCodecName.GZIP));
    write(series("series-v2", WriterVersion.PARQUET_2_0, CompressionCodecName.ZSTD));
    write(
        series("series-delta", WriterVersion.PARQUET_2_0, CompressionCodecName.UNCOMPRESSED)
            .withDictionaryEncoding(false)
            .withByteStreamSplitEncoding(true)
            .withPageWriteChecksumEnabled(false));
  }

  private static String pandas(String index) {
    return "KV_METADATA {pandas: '" + PANDAS.formatted(index) + "'}";
  }

  private static void copy(Statement sql, String query, String name, String options)
      throws SQLException {
    String more = options.isEmpty() ? "" : ", " + options;
    sql.execute("COPY (%s) TO '%s.parquet' (FORMAT parquet%s)".formatted(query, name, more));
  }

  /** Two row groups of two pages each, with dictionaries so small that some overflow. */
  private static ExampleParquetWriter.Builder series(
      String name, WriterVersion version, CompressionCodecName codec) {
    return ExampleParquetWriter.builder(new LocalOutputFile(Path.of(name + ".parquet")))
        .withWriteMode(ParquetFileWriter.Mode.OVERWRITE)
        .withType(SERIES)
        .withWriterVersion(version)
        .withCompressionCodec(codec)
        .withRowGroupSize(1L)
        .withMinRowCountForPageSizeCheck(200)
        .withPageRowCountLimit(170)
        .withDictionaryPageSize(400)
        .withStatisticsEnabled(false)
        .withSizeStatisticsEnabled(false);
  }

  private static void write(ExampleParquetWriter.Builder builder) throws IOException {
    try (ParquetWriter<Group> writer = builder.build()) {
      for (int k = 0; k < 230; k++) {
        Group row = new SimpleGroup(SERIES).append("k", k).append("tenth", k / 10f);
        row.append("many", 1).append("many", 2);
        if (k % 7 != 3) {
          fill(row, k);
        }
        writer.write(row);
      }
    }
  }

  private static void fill(Group row, int k) {
    ByteBuffer hour = ByteBuffer.allocate(12).order(ByteOrder.LITTLE_ENDIAN);
    hour.putLong(k % 24 * 3_600_000_000_000L).putInt(2_458_182 + k / 24);
    ByteBuffer cents = ByteBuffer.allocate(9).put((byte) -1).putLong(-1 - k);
    // The halves nearest to 0.1, -999.9, 65504 and 2^-24.
    int half = new int[] {0x2e66, 0xe3d0, 0x7bff, 0x0001}[k % 4];
    row.append("jumps", k % 50 == 0 ? Long.MIN_VALUE + k : Long.MAX_VALUE - k)
        .append("third", k % 3 == 0)
        .append("label", "station " + (k < 170 ? k / 20 : k) + "x".repeat(k < 170 ? 0 : 9))
        .append("half", k % 5 / 2.0)
        .append("hour", Binary.fromConstantByteArray(hour.array()))
        .append("cents", Binary.fromConstantByteArray(cents.array()))
        .append("mills", Binary.fromConstantByteArray(BigInteger.valueOf(k - 99).toByteArray()))
        .append("small", Binary.fromConstantByteArray(new byte[] {(byte) half, (byte) (half >> 8)}))
        .append("clock", 60_000 * k);
  }
}
