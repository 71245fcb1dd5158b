package org.productgraph.io.internal.formats.xlsx;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.productgraph.io.internal.Failures;
import org.productgraph.run.InvalidInputException;

class XlsxReaderTest {
  @TempDir Path folder;

  private List<String> read(Map<String, String> parts) throws IOException {
    return Workbooks.read(Workbooks.write(folder, parts));
  }

  private static Map<String, String> row(String cells, String... formats) {
    return Workbooks.parts("<sheetData><row>" + cells + "</row></sheetData>", formats);
  }

  @Test
  void passesOverChartsAndHiddenSheetsAndReadsEveryKindOfCell() throws IOException {
    Path file = Workbooks.resource("tabs.xlsx");
    assertThat(Workbooks.read(file))
        .containsExactly("New York,a\rb,_x000D_,<&>/2018-03-04,true,#N/A,2");
    assertThat(Workbooks.read(file, Map.of("sheet", "2"))).containsExactly("1/2");
    assertThatThrownBy(() -> Workbooks.read(file, Map.of("sheet", "plot")))
        .hasMessageContaining("'plot' has no cells")
        .hasMessageContaining("'Old', 'Data'");
  }

  @Test
  void leavesOutPhoneticGuidesAndPlacesCellsWithoutAReference() throws IOException {
    Map<String, String> parts =
        row(
            "<c t='s'><v>0</v></c><c r='C1'><v>1</v></c><c t='e'><v>#DIV/0!</v></c>"
                + "<c t='inlineStr'><is><r><t>a</t></r><r><t><![CDATA[<]]>b</t></r></is></c>");
    parts.put("xl/sharedStrings.xml", "<sst><si><t>東京</t><rPh><t>トウキョウ</t></rPh></si></sst>");
    assertThat(read(parts)).containsExactly("東京,,1,#DIV/0!,a<b");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "yyyy-mm-dd | 43163 | 2018-03-04",
        "yyyy-mm-dd | 59 | 1900-02-28",
        "yyyy-mm-dd | 61 | 1900-03-01",
        "yyyy-mm-dd | 20180304 | 20180304",
        "[$-409]mmm | 43163 | 2018-03-04",
        "d/m/yy h:mm | 43163.541666 | 2018-03-04T13:00",
        "d/m/yy h:mm:ss.000 | 43163.54166956018 | 2018-03-04T13:00:00.250",
        "h:mm | 0.25 | 06:00",
        "h:mm | 1 | 24:00",
        "h:mm | 43163.5 | 2018-03-04T12:00",
        "[h]:mm | 0.25 | 6:00 or 0.25",
        "[h]:mm | 5.0625 | 121:30 or 5.0625",
        "[h]:mm | -0.25 | -6:00 or -0.25",
        "[hh]:mm:ss | 0.25 | 06:00 or 0.25",
        "mm:ss.0 | 0.015625 | 00:22:30 or 0.015625",
        "000 | 7 | 007",
        "[Red]0.0 \"days\" | 7.5 | 7.5",
        "0.00E+00 | 7.5 | 7.5"
      })
  void theFormatSaysWhatANumberIs(String format, String stored, String cell) throws IOException {
    assertThat(read(row("<c s='0'><v>" + stored + "</v></c>", format))).containsExactly(cell);
  }

  @Test
  void keepsPartsOfASecondThatTheFormatHidesIfRowsDifferInNothingElse() throws IOException {
    assertThat(Workbooks.read(Workbooks.resource("fast.xlsx")))
        .containsExactly(
            "t,v/2018-03-04T13:00,1/2018-03-04T13:00:00.250,2/2018-03-04T13:00:00.500,3");
    String station = "<row><c t='str'><v>%s</v></c><c s='0'><v>%s</v></c></row>";
    String rows = station.formatted("A", "0.500001") + station.formatted("B", "0.500002");
    assertThat(read(Workbooks.parts("<sheetData>" + rows + "</sheetData>", "h:mm:ss")))
        .containsExactly("A,12:00/B,12:00");
  }

  @Test
  void readsDatesThatAreStoredAsText() throws IOException {
    assertThat(Workbooks.read(Workbooks.resource("iso.xlsx")))
        .containsExactly("2018-03-04T13:30,2018-03-04,13:30,1850-01-02");
    assertThat(read(row("<c t='d'><v>12:59:59.99999999999360</v></c><c t='d'><v>PT30H</v></c>")))
        .containsExactly("13:00,30:00");
  }

  @ParameterizedTest
  @ValueSource(strings = {"zeros.xlsx", "blanks.xlsx"})
  void refusesFormulasThatWereNeverComputed(String name) {
    assertThatThrownBy(() -> Workbooks.read(Workbooks.resource(name)))
        .hasMessageContaining("The formula in cell B1 has no stored result");
  }

  @Test
  void readsStoredResultsOfZeroAndOfEmptyText() throws IOException {
    String zero = "<c t='str'><f>A9</f><v></v></c><c><f>1-1</f><v>0</v></c>";
    assertThat(read(row(zero))).containsExactly(",0");
    Map<String, String> parts = row(zero + "<c><f t='shared' si='0'/><v>2</v></c>");
    parts.put(
        "xl/workbook.xml",
        parts.get("xl/workbook.xml").replace("</sheets>", "</sheets><calcPr fullCalcOnLoad='1'/>"));
    assertThat(read(parts))
        .satisfiesExactly(
            rows -> assertThat(rows).isEqualTo(",0,2"),
            note -> assertThat(note).contains("cell B1 was read as its stored result, 0"));
  }

  @Test
  void fillsTheIndexAndTheStackedHeaderOfPandas() throws IOException {
    assertThat(Workbooks.read(Workbooks.resource("index.xlsx")))
        .containsExactly(
            "station,month,day,v/A,1,5,0.5/A,1,6,1.5/A,2,5,2.5/A,2,6,3.5"
                + "/B,1,5,4.5/B,1,6,5.5/B,2,5,6.5/B,2,6,7.5");
    assertThat(Workbooks.read(Workbooks.resource("stacked.xlsx")))
        .containsExactly(
            "year,2018,2018,2018,2018,2019,2019,2019,2019/s,x,x,y,y,x,x,y,y/k,1,2,1,2,1,2,1,2"
                + "/r,0.5,1.5,2.5,3.5,4.5,5.5,6.5,7.5");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Title,,/,,/t,a,b/x,1,2 | A1:C2 | Title/t,a,b/x,1,2 |",
        "s,,v/x,,1/y,,2 | A1:B1 A2:B2 A3:B3 | s,,v/x,,1/y,,2 |",
        "t,g,/,a,b/x,1,2 | A1:A2 B1:C1 | t,g,g/t,a,b/x,1,2 |",
        "t,s,v/1,x,3/2,,4 | B2:B3 | t,s,v/1,x,3/2,x,4 |",
        "t,a,b/x,7,/y,1,2 | B2:C2 | t,a,b/x,7,/y,1,2 | B2:C2 was read for the first of them only",
        "t,a,b/x,7,1/y,,2 | B2:B3 | t,a,b/x,7,1/y,,2 | B2:B3 was read for the first of them only",
        "t,a,b/x,7 p,1/y,,2 | B2:B3 | t,a,b/x,7 p,1/y,,2 | B2:B3 was read for the first",
        "z,t,v/0.5,x,1/,y,2 | A2:A3 | z,t,v/0.5,x,1/0.5,y,2 | A2:A3 was repeated in each"
      })
  void repeatsMergedLabelsButNeitherTitlesNorReadings(
      String rows, String merged, String filled, String note) throws IOException {
    List<String> read = read(Workbooks.parts(Workbooks.sheet(rows, merged.split(" ", -1))));
    assertThat(read).hasSize(note == null ? 1 : 2).startsWith(filled);
    if (note != null) {
      assertThat(read.get(1)).contains(note);
    }
  }

  @Test
  void neverExpandsAnEntity() throws IOException {
    Path other = Files.writeString(folder.resolve("other.txt"), "outside");
    Map<String, String> parts = Workbooks.parts(Workbooks.sheet("a&e;"));
    String type = "<!DOCTYPE worksheet [<!ENTITY e SYSTEM '" + other.toUri() + "'>]>";
    parts.put("xl/sheet.xml", type + parts.get("xl/sheet.xml"));
    assertThatThrownBy(() -> read(parts)).hasMessageContaining("not a whole .xlsx file");
  }

  @Test
  void refusesWhatIsNoWorkbookOrBeyondTheLimits() {
    assertThatThrownBy(() -> read(Map.of("a.txt", "a"))).hasMessageContaining("no .xlsx workbook");
    assertThatThrownBy(() -> read(Workbooks.parts(Workbooks.sheet("a".repeat(5 << 20)))))
        .hasMessageContaining("more than 4 MB");
    assertThatThrownBy(() -> read(row("<c r='XFE1'><v>1</v></c>")))
        .hasMessageContaining("A to XFD");
    assertThatThrownBy(() -> read(row("<a>".repeat(200)))).hasMessageContaining("nested");
  }

  /** The parts are changed before they are packed, so that no checksum shields the parser. */
  @ParameterizedTest
  @ValueSource(strings = {"tabs.xlsx", "stacked.xlsx", "index.xlsx", "iso.xlsx"})
  void aChangedPartIsReadOrRefusedWithAMessage(String name) throws IOException {
    Map<String, String> whole = new TreeMap<>();
    try (ZipFile zip = new ZipFile(Workbooks.resource(name).toFile())) {
      for (ZipEntry entry : Collections.list(zip.entries())) {
        if (entry.getName().matches(".*(/sheet\\d|workbook|styles|Strings).xml.*")) {
          whole.put(
              entry.getName(),
              new String(zip.getInputStream(entry).readAllBytes(), StandardCharsets.UTF_8));
        }
      }
    }
    List<String> names = List.copyOf(whole.keySet());
    Random random = new Random(17);
    int refused = 0;
    for (int trial = 0; trial < 300; trial++) {
      String part = names.get(random.nextInt(names.size()));
      StringBuilder text = new StringBuilder(whole.get(part));
      int at = random.nextInt(text.length());
      // Every other change is inside an attribute, where the XML stays well formed.
      at = trial % 2 == 0 ? at : text.indexOf("=\"", at) + 2;
      text.insert(at, List.of("9999999999", "-", "ZZ", "0", "<", "&#10;", "7").get(trial % 7));
      Map<String, String> parts = new TreeMap<>(whole);
      parts.put(part, text.toString());
      Throwable thrown = catchThrowable(() -> Failures.reading(name, () -> read(parts)));
      if (thrown != null) {
        assertThat(thrown).as("trial %d", trial).isInstanceOf(InvalidInputException.class);
        assertThat(thrown.getMessage()).hasLineCount(1);
        refused++;
      }
    }
    assertThat(refused).isBetween(30, 270);
  }
}
