package org.productgraph.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.TimeZone;
import java.util.function.DoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.productgraph.io.options.ReadOptions;
import org.productgraph.signal.Axis;

/** The ways in which people save one table, each compared with the clean file. */
class TableFormsTest {
  private static final List<String> STATIONS = List.of("Zürich, West", "NA", "007", "São \"P\"");
  private static final ReadOptions OPTIONS =
      ReadOptions.defaults()
          .withAxes("station", "date:month")
          .withSample("date:day")
          .withValue("pm 25");

  @TempDir Path folder;

  private record Reading(String station, LocalDate date, double value) {}

  private static List<Reading> readings() {
    Random random = new Random(1);
    List<Reading> readings = new ArrayList<>();
    for (String station : STATIONS) {
      for (int k = 0; k < 9; k++) {
        readings.add(
            new Reading(
                station,
                LocalDate.of(2018, 3 + 4 * (k / 3), 4 + 5 * (k % 3)),
                readings.size() % 7 == 5 ? Double.NaN : (random.nextInt(400_000) - 9000) / 100.0));
      }
    }
    return readings;
  }

  private static String table(
      String delimiter, String dates, DoubleFunction<String> numbers, String gap) {
    UnaryOperator<String> quoted =
        cell ->
            cell.contains(delimiter) || cell.contains("\"")
                ? '"' + cell.replace("\"", "\"\"") + '"'
                : cell;
    StringBuilder text =
        new StringBuilder(String.join(delimiter, "station", "date", "pm 25") + "\n");
    for (Reading reading : readings()) {
      String date =
          reading
              .date()
              .atTime(13, 0)
              .atOffset(ZoneOffset.ofHours(-11))
              .format(DateTimeFormatter.ofPattern(dates, Locale.US));
      text.append(
              Stream.of(
                      reading.station(),
                      date,
                      Double.isNaN(reading.value()) ? gap : numbers.apply(reading.value()))
                  .map(quoted)
                  .collect(Collectors.joining(delimiter)))
          .append('\n');
    }
    return text.toString();
  }

  private static String clean() {
    return table(",", "uuuu-MM-dd", Double::toString, "");
  }

  private static String json(String separator) {
    return readings().stream()
        .map(
            r ->
                "{\"date\": \""
                    + r.date()
                    + "\", "
                    + (Double.isNaN(r.value()) ? "" : "\"pm 25\": " + r.value() + ", ")
                    + "\"station\": \""
                    + r.station().replace("\"", "\\\"")
                    + "\"}")
        .collect(Collectors.joining(separator));
  }

  private static byte[] workbook(String... sheets) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (Workbook book = new Workbook(bytes, "test", "1.0")) {
      book.newWorksheet("Empty");
      for (String name : sheets) {
        Worksheet sheet = book.newWorksheet(name);
        sheet.value(0, 0, "Air quality");
        IntStream.range(0, 3)
            .forEach(k -> sheet.value(2, k + 1, List.of("station", "date", "pm 25").get(k)));
        int row = 3;
        for (Reading reading : readings()) {
          if (reading.station().equals("007")) {
            sheet.value(row, 1, 7);
            sheet.style(row, 1).format("000").set();
          } else {
            sheet.value(row, 1, reading.station());
          }
          sheet.value(row, 2, reading.date());
          sheet.style(row, 2).format("dd/mm/yy").set();
          sheet.value(row++, 3, Double.isNaN(reading.value()) ? null : (Number) reading.value());
        }
      }
    }
    return bytes.toByteArray();
  }

  private static byte[] gzipped(byte[] plain) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(bytes)) {
      out.write(plain);
    }
    return bytes.toByteArray();
  }

  static Stream<Named<byte[]>> forms() throws IOException {
    Map<String, String> texts = new LinkedHashMap<>();
    texts.put("CRLF", clean().replace("\n", "\r\n"));
    texts.put("CR", clean().replace("\n", "\r"));
    texts.put("tabs", table("\t", "uuuu-MM-dd", Double::toString, ""));
    texts.put(
        "decimal commas",
        table(";", "uuuu-MM-dd", x -> String.format(Locale.GERMANY, "%.2f", x), ""));
    texts.put(
        "quoted decimal commas",
        table(",", "uuuu-MM-dd", x -> String.format(Locale.GERMANY, "%.2f", x), ""));
    texts.put(
        "German thousands",
        table(";", "uuuu-MM-dd", x -> String.format(Locale.GERMANY, "%,.2f", x), ""));
    texts.put(
        "French thousands",
        table(";", "uuuu-MM-dd", x -> String.format(Locale.FRANCE, "%,.2f", x), ""));
    texts.put(
        "English thousands",
        table(",", "uuuu-MM-dd", x -> String.format(Locale.US, "%,.2f", x), ""));
    texts.put("exponents", table(",", "uuuu-MM-dd", x -> String.format(Locale.US, "%E", x), ""));
    texts.put("sep line", "sep=;\n" + table(";", "uuuu-MM-dd", Double::toString, ""));
    texts.put(
        "titles",
        "Air quality, 2018\nSource: us, mostly, yes\n\n"
            + table(";", "uuuu-MM-dd", Double::toString, ""));
    texts.put("empty rows", clean().replace("\n", "\n\n,,\n"));
    texts.put("trailing separators", clean().replace("\n", ",,\n"));
    texts.put("other headers", clean().replace("station,date,pm 25", " Station ,DATE,PM_25"));
    texts.put(
        "stray spaces",
        clean()
            .replace("\nNA,2018-03", "\n NA\u00a0, 2018-03")
            .replace(",2018-07", " ,2018-07")
            .replace("\" ,", "\","));
    texts.put("spaces around quotes", clean().replace(",2018", " , 2018"));
    texts.put("decomposed accents", clean().replace("ü", "u\u0308").replaceFirst("u\u0308", "ü"));
    texts.put("absent rows", clean().replaceAll("(?m)^.*,\n", ""));
    Stream.of("NA", "NaN", "null", "#N/A", "-", "\u2013")
        .forEach(
            gap -> texts.put("gaps as " + gap, table(",", "uuuu-MM-dd", Double::toString, gap)));
    Stream.of(
            "uuuu/MM/dd HH:mm:ss",
            "MMM d uuuu",
            "MMM-d-uuuu",
            "MMMM d, uuuu",
            "dd.MM.uuuu",
            "M/d/uu h:mm a",
            "d-MMM-uuuu",
            "uuuu-MM-dd'T'HH:mm:ssXXX")
        .forEach(dates -> texts.put("dates as " + dates, table(",", dates, Double::toString, "")));
    texts.put("JSON", "[" + json(",\n") + "]");
    texts.put("JSON Lines", json("\n"));
    Map<String, byte[]> files = new LinkedHashMap<>();
    texts.forEach((name, text) -> files.put(name, text.getBytes(UTF_8)));
    Stream.of("UTF-8", "UTF-16LE", "UTF-16BE")
        .forEach(
            charset ->
                files.put(
                    "marked " + charset, ("\uFEFF" + clean()).getBytes(Charset.forName(charset))));
    Stream.of("UTF-16LE", "windows-1252")
        .forEach(charset -> files.put(charset, clean().getBytes(Charset.forName(charset))));
    files.put("gzip", gzipped(clean().getBytes(UTF_8)));
    files.put("xlsx", workbook("Data"));
    return files.entrySet().stream().map(file -> Named.of(file.getKey(), file.getValue()));
  }

  private List<Object> content(byte[] file, ReadOptions options) throws IOException {
    return Fixtures.content(Files.write(folder.resolve("table"), file), options);
  }

  private List<Object> content(String text, ReadOptions options) throws IOException {
    return content(text.getBytes(UTF_8), options);
  }

  @Test
  void theCleanFileHasTheReadings() throws IOException {
    double[][] expected = new double[3][12];
    IntStream.range(0, 36).forEach(k -> expected[k % 3][k / 3] = readings().get(k).value());
    assertThat(content(clean(), OPTIONS))
        .containsExactly(
            List.of(Axis.of("station", STATIONS), Axis.of("month", List.of("3", "7", "11"))),
            Arrays.deepToString(expected));
  }

  @ParameterizedTest
  @MethodSource("forms")
  void readsLikeTheCleanFileInAnyLocaleAndZone(byte[] file) throws IOException {
    List<Object> expected = content(clean(), OPTIONS);
    Locale locale = Locale.getDefault();
    TimeZone zone = TimeZone.getDefault();
    try {
      Locale.setDefault(Locale.forLanguageTag("tr-TR"));
      TimeZone.setDefault(TimeZone.getTimeZone("Pacific/Kiritimati"));
      assertThat(content(file, OPTIONS)).isEqualTo(expected);
    } finally {
      Locale.setDefault(locale);
      TimeZone.setDefault(zone);
    }
  }

  @Test
  void readsStandardInput() throws IOException {
    InputStream before = System.in;
    try {
      System.setIn(new ByteArrayInputStream(gzipped(clean().getBytes(UTF_8))));
      assertThat(Fixtures.content(Path.of("-"), OPTIONS)).isEqualTo(content(clean(), OPTIONS));
    } finally {
      System.setIn(before);
    }
  }

  @Test
  void aWideTableAndShuffledRowsReadLikeTheLongOne() throws IOException {
    ReadOptions byHour =
        ReadOptions.defaults().withAxes("probe", "time:hour").withSample("time:date");
    List<Object> expected =
        content(
            "probe,time,v\n"
                + "東,2018-03-04 09:00,1\n"
                + "б,2018-03-04 09:00,2\n"
                + "東,2018-03-04 10:00,3\n"
                + "б,2018-03-05 10:00,4\n",
            byHour);
    assertThat(
            content(
                "time,東,б\n2018-03-04 09:00,1,2\n2018-03-04 10:00,3,\n2018-03-05 10:00,NA,4\n",
                byHour.withAcross("probe")))
        .isEqualTo(expected);
    assertThat(
            content(
                "v,time,probe\n"
                    + "3,2018-03-04 10:00,東\n"
                    + "4,2018-03-05 10:00,б\n"
                    + "2,2018-03-04 09:00,б\n"
                    + "1,2018-03-04 09:00,東\n",
                byHour))
        .isEqualTo(expected);
  }

  @Test
  void asksWhatTheFileDoesNotSettle() throws IOException {
    ReadOptions months = ReadOptions.defaults().withAxes("d:month");
    String dates = "d,v\n03/04/2018,1\n05/06/2018,2\n";
    assertThatThrownBy(() -> content(dates, months))
        .hasMessageContaining("'03/04/2018' (line 2, column 'd')")
        .hasMessageContaining("`withDateOrder(DMY)` or `withDateOrder(MDY)`");
    assertThat(content(dates, months.withDateOrder(ReadOptions.DateOrder.DMY)))
        .first()
        .isEqualTo(List.of(Axis.of("month", List.of("4", "6"))));
    assertThatThrownBy(() -> content("d,v\n13/04/2018,1\n05/16/2018,2\n", months))
        .hasMessageContaining("mix two orders");
    ReadOptions plain = ReadOptions.defaults().withAxes("n");
    String numbers = "n;v\na;1.234\nb;987\n";
    assertThatThrownBy(() -> content(numbers, plain))
        .hasMessageContaining("'1.234' (line 2, column 'v')")
        .hasMessageContaining("`withDecimal(POINT)` or `withDecimal(COMMA)`");
    assertThat(content(numbers, plain.withDecimal(ReadOptions.Decimal.COMMA)))
        .last()
        .isEqualTo("[[1234.0, 987.0]]");
    assertThat(content(numbers + "c;0,5\n", plain)).last().isEqualTo("[[1234.0, 987.0, 0.5]]");
    assertThatThrownBy(() -> content(workbook("One", "Two"), OPTIONS))
        .hasMessageContaining("`withReaderArgument(\"sheet\", ...)`: 'One', 'Two'");
    assertThat(content(workbook("One", "Two"), OPTIONS.withReaderArgument("sheet", "two")))
        .isEqualTo(content(clean(), OPTIONS));
  }

  @Test
  void aRepeatedHourAtAClockChangeIsADuplicate() {
    String rows =
        "t,v\n2018-10-28T01:00+02:00,1\n2018-10-28T02:00+02:00,2\n2018-10-28T02:00+01:00,3\n";
    assertThatThrownBy(
            () -> content(rows, ReadOptions.defaults().withAxes("t:hour").withSample("t:date")))
        .hasMessageContaining("Lines 3 and 4 are duplicates");
  }

  @Test
  void refusesAnIdAsAnAxisWithTheSizeItNeeds() {
    String rows =
        "id,s,v\n"
            + IntStream.range(0, 30_000)
                .mapToObj(k -> k + "," + k % 9 + ",1\n")
                .collect(Collectors.joining());
    assertThatThrownBy(() -> content(rows, ReadOptions.defaults().withAxes("id", "s")))
        .hasMessageContaining("is an id")
        .hasMessageContaining("6.7 GB");
  }
}
