package org.productgraph.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.productgraph.io.inspect.Inspection;
import org.productgraph.io.options.ReadOptions;
import org.productgraph.run.InvalidInputException;
import org.productgraph.signal.Axis;
import org.productgraph.signal.Signals;

/** Headers, columns and files beyond one plain table. A bar in a table's text ends a line. */
class TableShapesTest {
  private static final ReadOptions LONG = ReadOptions.defaults().withAxes("s").withSample("t");
  private static final ReadOptions WIDE = LONG.withAcross("s");
  private static final String CLEAN = "t,a,b|1,1.5,2.5|2,3.5,|3,5.5,6.5";

  @TempDir Path folder;

  private Path write(String name, String rows) throws IOException {
    return Files.writeString(folder.resolve(name), rows.replace('|', '\n'));
  }

  private List<Object> content(String rows, ReadOptions options) throws IOException {
    return Fixtures.content(write("table", rows), options);
  }

  private List<String> notes(String rows, ReadOptions options) throws IOException {
    try (DataFile data = DataFile.open(write("table", rows), options)) {
      return data.notes();
    }
  }

  private Path completed(List<Path> files, ReadOptions options) {
    try (DataFile data = DataFile.open(files, options);
        ResultDirectory result = ResultDirectory.open(folder.resolve("out"))) {
      double[][] values = Fixtures.values(data.signals());
      for (double[] sample : values) {
        Arrays.setAll(sample, cell -> Double.isNaN(sample[cell]) ? 99 : sample[cell]);
      }
      result.addCompleted(data, Signals.of(values, data.signals().axes().toArray(new Axis[0])));
      result.commit();
    }
    return folder.resolve("out/completed.csv");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "t,a,b|1,1.5,2.5|t,a,b|2,3.5,|\uFEFFt,a,b|3,5.5,6.5",
        "Title|t,a,b|1,1.5,2.5|Title|t,a,b|2,3.5,|3,5.5,6.5",
        "t,a,b|day,mm,mm|1,1.5,2.5|2,3.5,|3,5.5,6.5",
        "t,a,b|1,1.5 p,2.5|2,3.5e,: c|3,5.5*,6.5 (b)",
        "{\"t\":[1,2,3],\"a\":[1.5,3.5,5.5],\"b\":[2.5,null,6.5]}",
        "[[\"t\",\"a\",\"b\"],[1,1.5,2.5],[2,3.5,null],[3,5.5,6.5]]",
        "{\"0\":{\"t\":1,\"a\":1.5,\"b\":2.5},\"1\":{\"t\":2,\"a\":3.5},\"2\":{\"t\":3,\"a\":5.5,\"b\":6.5}}",
        "{\"schema\":{\"fields\":[]},\"data\":[{\"index\":0,\"t\":1,\"a\":1.5,\"b\":2.5},{\"index\":1,\"t\":2,\"a\":3.5},"
            + "{\"index\":2,\"t\":3,\"a\":5.5,\"b\":6.5}]}",
        "{\"count\":3,\"results\":[{\"t\":1,\"a\":1.5,\"b\":2.5},{\"t\":2,\"a\":3.5},{\"t\":3,\"a\":5.5,\"b\":6.5}]}"
      })
  void readsLikeTheCleanTable(String rows) throws IOException {
    assertThat(content(rows, WIDE.withFlagsDropped())).isEqualTo(content(CLEAN, WIDE));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        CLEAN,
        "Rain, 2018|" + CLEAN,
        "a,b|1,1.5,2.5|2,3.5,|3,5.5,6.5",
        "a,b,|1,1.5,2.5,|2,3.5,,|3,5.5,6.5,",
        "x,y,z|,a,b|1,1.5,2.5|2,3.5,|3,5.5,6.5",
        "{\"a\":{\"1\":1.5,\"2\":3.5,\"3\":5.5},\"b\":{\"1\":2.5,\"2\":null,\"3\":6.5}}",
        "{\"columns\":[\"a\",\"b\"],\"index\":[1,2,3],\"data\":[[1.5,2.5],[3.5,null],[5.5,6.5]]}"
      })
  void theFirstColumnIsColumn1(String rows) throws IOException {
    assertThat(content(rows, WIDE.withSample("column1"))).isEqualTo(content(CLEAN, WIDE));
  }

  @Test
  void aHeaderGoesBeforeAPositionOrTheRowsNumber() throws IOException {
    assertThat(
            content("column2,row,v|x,r,1|y,r,2", ReadOptions.defaults().withAxes("column2", "row")))
        .first()
        .isEqualTo(List.of(Axis.of("column2", List.of("x", "y")), Axis.of("row", List.of("r"))));
    assertThat(
            content(
                "s,v|x,1|y,|z,3", ReadOptions.defaults().withAxes("column1").withValue("column2")))
        .last()
        .isEqualTo("[[1.0, NaN, 3.0]]");
  }

  @Test
  void unquotedDecimalCommasAreNotTakenForRowNames() {
    assertThatThrownBy(() -> content("s,v|a,21,04|b,20,5", ReadOptions.defaults().withAxes("s")))
        .hasMessageContaining("decimal commas");
  }

  @Test
  void numbersAreNamesUnlessTheyLookLikeReadings() throws IOException {
    ReadOptions rows = ReadOptions.defaults().withAcross("s").withAxes("s");
    String body = "|3,9,4,7,2|8,1,6,5,9|2,4,9,1,3";
    assertThat(notes("0,1,2,3,4" + body, rows)).isEmpty();
    assertThat(notes("1.5,2.5,4,5.5,8" + body, rows)).isEmpty();
    assertThat(notes("773,769,801,702,715" + body, rows)).isEmpty();
    assertThat(notes("5,2,7,3,8" + body, rows))
        .singleElement()
        .asString()
        .contains("`withNoHeader`");
    assertThatThrownBy(() -> notes("5.12,2.25,7.01,3,8" + body, rows))
        .hasMessageContaining("`withNoHeader`");
    assertThat(content("5.1,2|3,4", rows.withNoHeader()))
        .containsExactly(
            List.of(Axis.of("s", List.of("column1", "column2"))), "[[5.1, 2.0], [3.0, 4.0]]");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "g,A,A,B,B|s,x,y,x,y|t,,,,",
        ",A,,B,|t,x,y,x,y",
        "t,A,,B,|,x,y,x,y",
        "Rain|t,A,A,B,B|t,x,y,x,y",
        "Rain, 2018|,A,A,B,B|t,x,y,x,y"
      })
  void aStackedHeaderIsReadAndWrittenBack(String header) throws IOException {
    ReadOptions options =
        ReadOptions.defaults().withAcross("g", "s").withAxes("s", "g").withSample("t");
    String rows = header + "|1,1,2,3,4|2,5,6,,8|3,1,1,1,1";
    List<Axis> axes = List.of(Axis.of("s", List.of("x", "y")), Axis.of("g", List.of("A", "B")));
    String values = "[[1.0, 3.0, 2.0, 4.0], [5.0, NaN, 6.0, 8.0], [1.0, 1.0, 1.0, 1.0]]";
    assertThat(content(rows, options)).containsExactly(axes, values);
    assertThat(
            Fixtures.content(
                completed(List.of(write("table", rows)), options), options.withIgnored("imputed")))
        .containsExactly(axes, values.replace("NaN", "99.0"));
  }

  @Test
  void filesMayHaveTheirColumnsInAnyOrder() throws IOException {
    List<Path> files =
        List.of(write("a.csv", "t,a,b|1,1.5,2.5"), write("b.csv", "b;T;a|;2;3.5|6.5;3;5.5"));
    assertThat(completed(files, WIDE))
        .hasContent("t,a,b,file,imputed\n1,1.5,2.5,a.csv,\n2,3.5,99,b.csv,b\n3,5.5,6.5,b.csv,");
    assertThatThrownBy(
            () -> DataFile.open(List.of(files.get(0), write("c.csv", "t,a,c|2,1,1")), WIDE))
        .hasMessageContaining("c.csv: This file lacks the column 'b', which a.csv has");
    assertThatThrownBy(
            () -> DataFile.open(List.of(files.get(0), write("d.csv", "t,a,b|2,1,1|1,1,1")), WIDE))
        .hasMessageContaining("Lines 2 of a.csv and 3 of d.csv are duplicates");
  }

  @Test
  void rowsAreNumberedWithinEachFileIfFilesAreAKeyAndEmptyOnesCount() throws IOException {
    List<Path> files = List.of(write("a.csv", "x,y|1,2|,|3,4|,"), write("b.csv", "x,y|5,6"));
    ReadOptions options = ReadOptions.defaults().withAcross("s").withAxes("row", "s");
    try (DataFile apart = DataFile.open(files, options.withSample("file"));
        DataFile joined = DataFile.open(files, options)) {
      double gap = Double.NaN;
      assertThat(Fixtures.values(apart.signals()))
          .isEqualTo(new double[][] {{1, 2, gap, gap, 3, 4}, {5, 6, gap, gap, gap, gap}});
      assertThat(joined.signals().sample(0)).containsExactly(1, 2, gap, gap, 3, 4, 5, 6);
      assertThat(joined.notes()).singleElement().asString().contains("1 row of empty cells");
    }
  }

  @Test
  void aTextColumnInAWideTableIsOfferedForIgnoringFirst() {
    assertThatThrownBy(() -> content("t,name,a,\"b,c\"|1,x,1,u|2,y,2,v", WIDE))
        .hasMessageContaining(
            "'name', 'b,c' hold text, not readings. Add `withIgnored(\"name,column4\")`");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1520168400 1530795600",
        "1520168400000 1530795600000",
        "1520168400000000000 1530795600000000000",
        "2018030413 2018070513",
        "201803041300 201807051300"
      })
  void wholeNumbersHavePartsOfDates(String times) throws IOException {
    assertThat(
            content(
                "d,v|" + times.replace(" ", ",1|") + ",2",
                ReadOptions.defaults().withAxes("d:date", "d:hour")))
        .first()
        .isEqualTo(
            List.of(
                Axis.of("date", List.of("2018-03-04", "2018-07-05")),
                Axis.of("hour", List.of("13"))));
  }

  @Test
  void absentRowsFollowTheCalendarUnlessTheTableDoesNot() throws IOException {
    ReadOptions options = ReadOptions.defaults().withAxes("month").withSample("year", "day");
    String rows = "year,month,day,v|2020,1,29,1|2020,1,30,1|2021,1,29,1|2021,2,1,1";
    assertThat(completed(List.of(write("t.csv", rows)), options))
        .content()
        .contains("2020,2,29")
        .doesNotContain("2021,2,29", "2,30");
    assertThat(completed(List.of(write("t.csv", rows + "|2021,2,30,1")), options))
        .content()
        .contains("2020,2,30");
  }

  private Path zip(String... members) throws IOException {
    Path file = folder.resolve("archive");
    try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(file))) {
      for (String member : members) {
        out.putNextEntry(new ZipEntry(member));
        out.write(CLEAN.replace('|', '\n').getBytes(UTF_8));
      }
    }
    return file;
  }

  @Test
  void aZipStandsForItsOneTable() throws IOException {
    assertThat(Fixtures.content(zip("README.txt", "d/t.csv", "__MACOSX/d/._t.csv"), WIDE))
        .isEqualTo(content(CLEAN, WIDE));
    assertThatThrownBy(() -> DataFile.open(zip("a.csv", "b.csv"), WIDE))
        .hasMessageContaining("2 files: 'a.csv', 'b.csv'");
    assertThatThrownBy(() -> DataFile.open(zip("mimetype", "content.xml"), WIDE))
        .hasMessageContaining(".ods");
    assertThatThrownBy(() -> DataFile.open(zip("[Content_Types].xml", "xl/workbook.bin"), WIDE))
        .hasMessageContaining(".xlsb");
  }

  @ParameterizedTest
  @CsvSource({
    "425a6839314159265359, bzip2", "fd377a585a0000, xz", "580a000000030004, .rds",
        "80049500, pickle",
    "4152524f57310000, Feather", "504152311504, pgl-parquet", "d0cf11e0a1b11ae1, .xls",
        "4752494200000002, GRIB",
    "3c21444f43545950452068746d6c3e, web page"
  })
  void anotherFormatIsNamedAndNotCalledDamaged(String start, String name) throws IOException {
    Path file = Files.write(folder.resolve("data"), HexFormat.of().parseHex(start));
    assertThatThrownBy(() -> DataFile.open(file, LONG))
        .hasMessageContaining(name)
        .hasMessageNotContaining("damaged");
  }

  @Test
  void aMutatedFileIsInspectedOrRefusedWithOneLine() throws IOException {
    List<byte[]> originals = new ArrayList<>(List.of(Files.readAllBytes(zip("t.csv"))));
    Stream.of(
            "g,A,A,B,B|s,x,y,x,y|t,,,,|1,1,2 p,3,4|2,5,6,:,8|3,1,1,1,1",
            "a b|g0 1.5 2|g1 3 4|g2 5 7",
            "year,month,day,s,v|2020,1,1,a,1|2020,2,1,a,2|2020,1,2,b,3.5|2021,2,2,b,4",
            "{\"a\":{\"1514764800000\":1.5,\"1514851200000\":3.5},\"b\":{\"1514764800000\":2.5}}",
            "{\"columns\":[\"a\",\"b\"],\"index\":[1,2],\"data\":[[1.5,2.5],[3.5,null]]}")
        .forEach(text -> originals.add(text.replace('|', '\n').getBytes(UTF_8)));
    Random random = new Random(3);
    int refused = 0;
    for (int trial = 0; trial < 3000; trial++) {
      byte[] original = originals.get(trial % originals.size());
      byte[] bytes =
          Arrays.copyOf(
              original, trial % 5 == 0 ? random.nextInt(original.length) : original.length);
      for (int k = 0; k < trial % 5; k++) {
        bytes[random.nextInt(bytes.length)] =
            (byte)
                (random.nextBoolean()
                    ? random.nextInt()
                    : "01,,\n\" []{}:a".charAt(random.nextInt(13)));
      }
      Path file = Files.write(folder.resolve("mutant"), bytes);
      Throwable thrown = catchThrowable(() -> Inspection.of(List.of(file), ReadOptions.defaults()));
      if (thrown != null) {
        assertThat(thrown)
            .as("%s", new String(bytes, UTF_8))
            .isInstanceOf(InvalidInputException.class);
        assertThat(thrown.getMessage()).hasLineCount(1);
        refused++;
      }
    }
    assertThat(refused).isBetween(300, 2700);
  }

  @Test
  void aSlipInTheFirstRowDoesNotMakeItTheHeader() {
    assertThatThrownBy(
            () ->
                content(
                    "a,b,c|g0,#DIV/0!,2.5,1|g1,3.5,1,2|g2,5.5,6.5,3", WIDE.withSample("column1")))
        .hasMessageContaining("'#DIV/0!' (line 2, column 'a')");
  }

  @Test
  void aTitleWithACommaIsNoHeaderOverYears() throws IOException {
    assertThat(content("Rain, mm|geo,2015,2016|a,1,2|b,3,4", WIDE.withSample("column1")))
        .containsExactly(
            List.of(Axis.of("s", List.of("2015", "2016"))), "[[1.0, 2.0], [3.0, 4.0]]");
  }

  @Test
  void aTotalIsPointedOut() throws IOException {
    assertThat(notes(CLEAN + "|Total,10.5,9", WIDE))
        .singleElement()
        .asString()
        .contains("'Total'", "remove it");
  }

  @ParameterizedTest
  @ValueSource(strings = {"a,b|1,2|3,4|5,6,late|7,8", "a,b|1,2,x|3,4,x|5,6|7,8,x"})
  void aStrayCellDoesNotMakeItsRowTheHeader(String rows) {
    assertThatThrownBy(() -> content(rows, ReadOptions.defaults().withAcross("s").withAxes("s")))
        .hasMessageContaining("has 3 cells, but the header has 2");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Logger,site,model,1234,v2|t,a,b|TS,mm,mm|,Avg,Avg|1,1.5,2.5|2,3.5,|3,5.5,6.5",
        "Price,a,b|Ticker,X,X|Date,,|1,1.5,2.5|2,3.5,|3,5.5,6.5",
        "# t a b|1 1.5 2.5|2 3.5 nan|3 5.5 6.5"
      })
  void whatProgramsWriteAroundTheHeaderIsPassedOver(String rows) throws IOException {
    assertThat(content(rows, WIDE.withSample("column1"))).isEqualTo(content(CLEAN, WIDE));
  }

  @Test
  void rowsOfDataAreNotTakenForUnitsTitlesOrNames() throws IOException {
    assertThat(content("t,a,b,x,y|p,,,no,no|q,1,2,3,4|r,1,2,3,4", WIDE.withIgnored("x", "y")))
        .last()
        .isEqualTo("[[NaN, NaN], [1.0, 2.0], [1.0, 2.0]]");
    assertThat(content("a,2|s,v|b,1|a,2", ReadOptions.defaults().withAxes("s")))
        .last()
        .isEqualTo("[[1.0, 2.0]]");
    ReadOptions stacked =
        ReadOptions.defaults().withAcross("g", "s").withAxes("g", "s").withSample("column1");
    assertThat(content(",A,A|,x,y|Q0,,|Q1,1,2|Q2,3,4", stacked))
        .last()
        .isEqualTo("[[NaN, NaN], [1.0, 2.0], [3.0, 4.0]]");
    assertThat(notes(",A,A|,x,y|Oslo,,|Rome,1,2|Bern,3,4", stacked))
        .singleElement()
        .asString()
        .contains("'Oslo'");
    assertThatThrownBy(() -> content(",A,A,B|r0,1.25,7.5,3.75|r1,2,6,4|r2,1,8,3", stacked))
        .hasMessageContaining("looks like readings");
    assertThat(content(",A,A,Sum|,x,y|r1,1,2,3|r2,3,4,7", stacked.withIgnored("Sum")))
        .last()
        .isEqualTo("[[1.0, 2.0], [3.0, 4.0]]");
    assertThat(
            notes("0,1,2|5,3,4|0,1,2|6,2,9", ReadOptions.defaults().withAcross("s").withAxes("s")))
        .singleElement()
        .asString()
        .contains("Line 3 has the same numbers as the header");
  }

  @Test
  void pandasDefaultLayoutIsNotTransposed() throws IOException {
    String years =
        "{\"2001\":{\"a\":1.5,\"b\":2.5},\"2002\":{\"a\":3.5,\"b\":4.5},\"2003\":{\"a\":5.5,\"b\":6.5}}";
    ReadOptions options =
        ReadOptions.defaults().withAcross("year").withAxes("column1").withSample("year");
    assertThat(content(years, options))
        .first()
        .isEqualTo(List.of(Axis.of("column1", List.of("a", "b"))));
    assertThat(notes(years, options)).singleElement().asString().contains("taken for the columns");
  }

  @Test
  void oneFilesDecimalMarkIsNotForcedOnAnother() throws IOException {
    List<Path> files =
        List.of(write("a.csv", "h,v|1,1.5|2,2.25"), write("b.csv", "h;v|1;1,234|2;2,345"));
    assertThatThrownBy(() -> DataFile.open(files, ReadOptions.defaults().withAxes("file", "h")))
        .hasMessageContaining("b.csv has numbers such as 1,234");
  }

  @Test
  void filesOfOneColumnAreJoinedByTheirRows() throws IOException {
    List<Path> files = List.of(write("a.csv", "v|1|2"), write("b.csv", "v|3|4"));
    try (DataFile data =
        DataFile.open(files, ReadOptions.defaults().withAxes("file").withSample("row"))) {
      assertThat(Fixtures.values(data.signals())).isEqualTo(new double[][] {{1, 3}, {2, 4}});
    }
  }

  @Test
  void aMultipleIsNoFlag() {
    assertThatThrownBy(() -> content("t,a|1,800K|2,3", WIDE.withFlagsDropped()))
        .hasMessageContaining("'800K'");
  }
}
