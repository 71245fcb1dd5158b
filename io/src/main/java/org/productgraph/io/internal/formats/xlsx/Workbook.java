package org.productgraph.io.internal.formats.xlsx;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.productgraph.format.TableReader;
import org.productgraph.internal.Require;
import org.productgraph.internal.Text;
import org.productgraph.io.internal.Labels;
import org.productgraph.io.internal.OpenQuestion;

/** An Excel workbook: its list of sheets, and the texts and formats that they share. */
public final class Workbook {
  private static final String USUAL_PART = "xl/workbook.xml";

  /**
   * A tab of the workbook.
   *
   * @param hasCells false for a chart, a dialog or a sheet of macros
   */
  private record Tab(String name, String part, boolean visible, boolean hasCells) {}

  private final Archive archive;
  private final List<Tab> tabs = new ArrayList<>();
  private final List<String> texts = new ArrayList<>();
  private List<CellFormat> formats = List.of();
  private DateSystem dates = DateSystem.FROM_1900;
  private boolean asksToBeComputed;

  private Workbook(Archive archive) throws IOException {
    this.archive = archive;
    String main = linked(archive.links(""), "officeDocument", USUAL_PART);
    Require.that(
        archive.has(main) && main.endsWith(".xml"),
        "This zip archive holds no .xlsx workbook. Unpack it, or save the table as .xlsx or CSV.");
    Map<String, Archive.Link> links = archive.links(main);
    readContents(main, links);
    String styles = linked(links, "styles", "xl/styles.xml");
    if (archive.has(styles)) {
      try (XmlPart xml = archive.xml(styles)) {
        formats = CellFormat.ofStyles(xml);
      }
    }
    String shared = linked(links, "sharedStrings", "xl/sharedstrings.xml");
    if (archive.has(shared)) {
      readTexts(shared);
    }
  }

  /** Passes on the rows of the sheet with this name or number, or else of the one with data. */
  public static void read(Path file, Optional<String> sheet, TableReader.Sink sink)
      throws IOException {
    try (Archive archive = new Archive(file)) {
      Workbook book = new Workbook(archive);
      Tab tab = sheet.isPresent() ? book.named(sheet.get()) : book.withData();
      new Sheet(book, tab.part(), sink).pass(MergedCells.of(archive, tab.part(), sink::note));
    }
  }

  private static String linked(Map<String, Archive.Link> links, String kind, String usual) {
    return links.values().stream()
        .filter(link -> link.kind().equals(kind))
        .map(Archive.Link::part)
        .findFirst()
        .orElse(usual);
  }

  private void readContents(String main, Map<String, Archive.Link> links) throws IOException {
    try (XmlPart xml = archive.xml(main)) {
      Require.that(
          xml.name().equals("workbook"),
          "This Office document is not a workbook. Save the table as .xlsx or CSV.");
      while (xml.nextChild(1)) {
        switch (xml.name()) {
          case "workbookPr" -> {
            if (xml.isSet("date1904")) {
              dates = DateSystem.FROM_1904;
            }
          }
          case "calcPr" -> asksToBeComputed = xml.isSet("fullCalcOnLoad");
          case "sheets" -> readTabs(xml, links);
          default -> {}
        }
      }
      xml.finish();
    }
  }

  private void readTabs(XmlPart xml, Map<String, Archive.Link> links) throws IOException {
    while (xml.nextChild(2, "sheet")) {
      String name = XmlPart.unescape(xml.attribute("name"));
      xml.keep(name.length());
      // The modules of old macros are listed as sheets that link to nothing.
      Archive.Link link = links.getOrDefault(xml.attribute("id"), new Archive.Link("", ""));
      String state = xml.attribute("state");
      boolean visible = !state.equals("hidden") && !state.equals("veryHidden");
      tabs.add(new Tab(name, link.part(), visible, link.kind().equals("worksheet")));
    }
  }

  private void readTexts(String part) throws IOException {
    try (XmlPart xml = archive.xml(part)) {
      while (xml.nextChild(1, "si")) {
        String text = xml.richText();
        xml.keep(text.length());
        texts.add(text);
      }
      xml.finish();
    }
  }

  private Tab named(String wanted) {
    Optional<Tab> found =
        Stream.concat(
                tabs.stream().filter(tab -> Labels.loose(tab.name()).equals(Labels.loose(wanted))),
                IntStream.range(0, tabs.size())
                    .filter(k -> wanted.equals(Integer.toString(k + 1)))
                    .mapToObj(tabs::get))
            .findFirst();
    Require.that(
        found.isPresent() && found.get().hasCells(),
        "%s Give `withReaderArgument(\"sheet\", ...)` one of %s.",
        Text.format(
            found.isPresent() ? "The sheet %s has no cells." : "There is no sheet %s.",
            Text.quoted(wanted)),
        names(worksheets()));
    return found.orElseThrow();
  }

  private List<Tab> worksheets() {
    List<Tab> worksheets = tabs.stream().filter(Tab::hasCells).toList();
    Require.that(
        !worksheets.isEmpty(), "The workbook has no sheet of cells. Save one with the data.");
    return worksheets;
  }

  private Tab withData() throws IOException {
    List<Tab> used = new ArrayList<>();
    for (Tab tab : worksheets()) {
      if (tab.visible() && hasTwoRows(tab)) {
        used.add(tab);
      }
    }
    if (used.size() > 1) {
      String longest = longest(used);
      throw new OpenQuestion(
          "Several sheets have data. Choose one with `withReaderArgument(\"sheet\", ...)`: "
              + names(used)
              + ".",
          options -> options.withReaderArgument("sheet", longest));
    }
    if (!used.isEmpty()) {
      return used.get(0);
    }
    Tab first = worksheets().get(0);
    for (Tab tab : worksheets()) {
      Require.that(
          !first.visible() || !hasTwoRows(tab),
          "No visible sheet has data. To read the hidden sheet %s, name it with"
              + " `withReaderArgument(\"sheet\", ...)`.",
          Text.quoted(tab.name()));
    }
    return first;
  }

  /** Returns the name of the sheet with the most bytes, which is seldom the one of notes. */
  private String longest(List<Tab> sheets) {
    return Collections.max(sheets, Comparator.comparingLong(tab -> archive.size(tab.part())))
        .name();
  }

  private boolean hasTwoRows(Tab tab) throws IOException {
    try (SheetRows rows = rows(tab.part())) {
      SheetRow first = rows.next();
      return first != null && rows.next() != null;
    }
  }

  private static String names(List<Tab> tabs) {
    return Text.quoted(tabs.stream().map(Tab::name).toList(), 20);
  }

  SheetRows rows(String part) throws IOException {
    return new SheetRows(this, archive.xml(part));
  }

  String sharedText(int index) throws IOException {
    if (index < 0 || index >= texts.size()) {
      throw new IOException("a cell refers to a text that is not there");
    }
    return texts.get(index);
  }

  /** Returns the format of the style with this number, which may be empty. */
  CellFormat format(String style) {
    int index = style.isEmpty() ? -1 : Integer.parseInt(style);
    return index >= 0 && index < formats.size() ? formats.get(index) : CellFormat.GENERAL;
  }

  DateSystem dates() {
    return dates;
  }

  /**
   * Returns whether the formulas are marked to be computed on opening. Programs that cannot compute
   * them set this mark, and a spreadsheet clears it when it saves.
   */
  boolean asksToBeComputed() {
    return asksToBeComputed;
  }
}
