package org.productgraph.io.internal.formats.xlsx;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.productgraph.io.internal.Labels;
import org.productgraph.io.internal.SheetSink;
import org.productgraph.plugin.Arguments;
import org.productgraph.run.InvalidInputException;

/** Workbooks for the tests, and their rows as text. */
final class Workbooks {
  private Workbooks() {}

  static Path resource(String name) {
    return Path.of("src/test/resources/org/productgraph/io/internal/formats/workbooks", name);
  }

  /** Returns the parts of a strict workbook in which style k has the k-th format. */
  static Map<String, String> parts(String sheet, String... formats) {
    String strict = "http://purl.oclc.org/ooxml/";
    String link =
        "<Relationship Id='%s' Type='" + strict + "officeDocument/relationships/%s' Target='%s'/>";
    Map<String, String> parts = new TreeMap<>();
    parts.put(
        "_rels/.rels",
        "<Relationships>"
            + link.formatted("a", "officeDocument", "xl/workbook.xml")
            + "</Relationships>");
    parts.put(
        "xl/_rels/workbook.xml.rels",
        "<Relationships>"
            + link.formatted("b", "worksheet", "../xl/Sheet.xml")
            + "</Relationships>");
    parts.put(
        "xl/workbook.xml",
        "<workbook xmlns:r='r'><sheets><sheet name='One' r:id='b'/></sheets></workbook>");
    parts.put(
        "xl/sheet.xml",
        "<worksheet xmlns='" + strict + "spreadsheetml/main'>" + sheet + "</worksheet>");
    String declared = "";
    String styles = "";
    for (int k = 0; k < formats.length; k++) {
      declared += "<numFmt numFmtId='%s' formatCode='%s'/>".formatted(164 + k, formats[k]);
      styles += "<xf numFmtId='%s'/>".formatted(164 + k);
    }
    if (formats.length > 0) {
      parts.put(
          "xl/styles.xml",
          ("<styleSheet><numFmts>%s</numFmts><cellXfs>%s</cellXfs><dxfs><dxf><numFmt numFmtId='164'"
                  + " formatCode='0.0'/></dxf></dxfs></styleSheet>")
              .formatted(declared, styles));
    }
    return parts;
  }

  static Path write(Path folder, Map<String, String> parts) throws IOException {
    Path file = folder.resolve("book.xlsm");
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
      for (Map.Entry<String, String> part : parts.entrySet()) {
        zip.putNextEntry(new ZipEntry(part.getKey()));
        zip.write(part.getValue().getBytes(UTF_8));
      }
    }
    return file;
  }

  /** Returns a sheet for rows such as "a,b/1,2", with merged ranges such as "A1:B1". */
  static String sheet(String rows, String... merged) {
    StringBuilder xml = new StringBuilder("<sheetData>");
    for (String row : rows.split("/", -1)) {
      xml.append("<row>");
      for (String cell : row.split(",", -1)) {
        String form =
            Labels.isNumber(cell) ? "<c><v>%s</v></c>" : "<c t='inlineStr'><is><t>%s</t></is></c>";
        xml.append(form.formatted(cell));
      }
      xml.append("</row>");
    }
    xml.append("</sheetData><mergeCells>");
    for (String range : merged) {
      xml.append("<mergeCell ref='").append(range).append("'/>");
    }
    return xml + "</mergeCells>";
  }

  /** Returns rows such as "a,b/1,2", and then any notes. */
  static List<String> read(Path file, Map<String, String> arguments) throws IOException {
    Recorder recorder = new Recorder();
    XlsxReader reader = new XlsxReader();
    reader.read(file, Arguments.of(reader, arguments), recorder);
    return Stream.concat(Stream.of(String.join("/", recorder.rows)), recorder.notes.stream())
        .toList();
  }

  static List<String> read(Path file) throws IOException {
    return read(file, Map.of());
  }

  private static final class Recorder implements SheetSink {
    private final List<String> cells = new ArrayList<>();
    private final List<String> rows = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();

    @Override
    public void text(char[] characters, int offset, int length) {
      cells.add(new String(characters, offset, length));
    }

    @Override
    public void number(double value) {
      cells.add(Labels.of(value));
    }

    @Override
    public void shown(String text, double value) {
      cells.add(text + " or " + value);
    }

    @Override
    public void unknown(String problem) {
      throw new InvalidInputException(problem);
    }

    @Override
    public void endRow(long line) {
      rows.add(String.join(",", cells));
      cells.clear();
    }

    @Override
    public void note(String sentence) {
      notes.add(sentence);
    }
  }
}
