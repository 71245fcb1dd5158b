package org.productgraph.io.internal.formats.xlsx;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;

/**
 * What a cell's number format says about its number.
 *
 * @param kind what the number stands for
 * @param digits the least number of digits of a padded number, or of the hours of a time
 * @param subsecond whether the format shows parts of a second
 */
record CellFormat(Kind kind, int digits, boolean subsecond) {
  enum Kind {
    NUMBER,
    /** A code with leading zeros, such as 007. */
    PADDED,
    DATE,
    /** A time of day. */
    CLOCK,
    /** A length of time, which can be a label or a reading. */
    DURATION
  }

  static final CellFormat GENERAL = new CellFormat(Kind.NUMBER, 0, false);
  static final CellFormat DATE = new CellFormat(Kind.DATE, 2, false);
  static final CellFormat CLOCK = new CellFormat(Kind.CLOCK, 2, false);

  /** Quoted and escaped text, and colours, conditions and locales in brackets. */
  private static final Pattern LITERALS =
      Pattern.compile("\"[^\"]*\"|\\[(?!(?:h+|m+|s+)])[^\\]]*]|[\\\\_*].|general");

  private static final Pattern ELAPSED = Pattern.compile("\\[(?:h+|m+|s+)]");
  private static final Pattern SUBSECOND = Pattern.compile("s]?[.,]0");

  /** Returns a format that workbooks use without declaring it (ECMA-376, 18.8.30). */
  static CellFormat builtIn(int id) {
    return switch (id) {
      case 14, 15, 16, 17, 22, 27, 28, 29, 30, 31, 36, 50, 51, 52, 53, 54, 55, 56, 57, 58 -> DATE;
      case 18, 19, 20, 21, 32, 33, 34, 35 -> CLOCK;
      case 45 -> of("mm:ss");
      case 46 -> of("[h]:mm:ss");
      case 47 -> of("mm:ss.0");
      default -> GENERAL;
    };
  }

  static CellFormat of(String format) {
    String codes = LITERALS.matcher(format.toLowerCase(Locale.ROOT)).replaceAll("");
    boolean subsecond = SUBSECOND.matcher(codes).find();
    if (ELAPSED.matcher(codes).find()) {
      // Hours and minutes are written as the sheet shows them, 6:00; the rest like a clock.
      boolean asShown = codes.contains("[h]") && !codes.contains("s");
      return new CellFormat(Kind.DURATION, asShown ? 1 : 2, subsecond);
    }
    if (codes.contains("y") || codes.contains("d")) {
      return new CellFormat(Kind.DATE, 2, subsecond);
    }
    if (codes.contains("h")) {
      return new CellFormat(Kind.CLOCK, 2, subsecond);
    }
    if (codes.contains("s")) {
      return new CellFormat(Kind.DURATION, 2, subsecond);
    }
    if (codes.contains("m")) {
      return DATE;
    }
    return format.matches("00+") ? new CellFormat(Kind.PADDED, format.length(), false) : GENERAL;
  }

  boolean isTime() {
    return kind != Kind.NUMBER && kind != Kind.PADDED;
  }

  /** Returns the format of each cell style in a part of styles. */
  static List<CellFormat> ofStyles(XmlPart xml) throws IOException {
    Map<Integer, CellFormat> declared = new HashMap<>();
    List<Integer> ids = new ArrayList<>();
    while (xml.nextChild(1)) {
      // Conditional styles declare formats too, under the same numbers; those are not the cells'.
      if (xml.name().equals("numFmts")) {
        while (xml.nextChild(2, "numFmt")) {
          xml.keep(0);
          declared.put(id(xml), of(xml.attribute("formatCode")));
        }
      } else if (xml.name().equals("cellXfs")) {
        while (xml.nextChild(2, "xf")) {
          xml.keep(0);
          ids.add(id(xml));
        }
      }
    }
    xml.finish();
    return ids.stream().map(id -> declared.getOrDefault(id, builtIn(id))).toList();
  }

  private static int id(XmlPart xml) {
    String id = xml.attribute("numFmtId");
    return id.isEmpty() ? 0 : Integer.parseInt(id);
  }
}
