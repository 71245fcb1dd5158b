package org.productgraph.io.internal.formats.xlsx;

import com.fasterxml.aalto.stax.InputFactoryImpl;
import java.io.Closeable;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.productgraph.internal.Memory;
import org.productgraph.run.InvalidInputException;

/**
 * A cursor over the elements of one part. Names are compared without their namespace, which is all
 * that differs in a strict workbook. Document types and external entities are never read.
 */
final class XmlPart implements Closeable {
  /** Excel allows 32,767 characters in a cell, and the longest spelling of one has 10 bytes. */
  private static final int LONGEST_TEXT = 1 << 22;

  /** The schema nests about ten elements deep. */
  private static final int DEEPEST = 100;

  /** What a string or a small record costs in a list, beside its characters. */
  private static final int BYTES_PER_ITEM = 64;

  private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

  private final InputStream in;
  private final XMLStreamReader xml;

  /** How many elements are open; 1 at the root. */
  private int depth;

  private long bytesOfEvent;
  private long bytesKept;

  XmlPart(InputStream part) throws IOException {
    in =
        new FilterInputStream(part) {
          @Override
          public int read(byte[] into, int offset, int length) throws IOException {
            int count = super.read(into, offset, length);
            bytesOfEvent += count;
            requireShort(bytesOfEvent);
            return count;
          }
        };
    XMLInputFactory factory = new InputFactoryImpl();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    try {
      xml = factory.createXMLStreamReader(in);
    } catch (XMLStreamException e) {
      throw new IOException(e.getMessage(), e);
    }
    nextChild(0);
  }

  private static void requireShort(long length) {
    if (length > LONGEST_TEXT) {
      throw new InvalidInputException(
          "The workbook holds a text of more than 4 MB, which is the limit. Save the table as"
              + " CSV.");
    }
  }

  private int next() throws IOException {
    bytesOfEvent = 0;
    int event;
    try {
      event = xml.next();
    } catch (XMLStreamException e) {
      throw new IOException(e.getMessage(), e);
    }
    if (event == XMLStreamConstants.START_ELEMENT && ++depth > DEEPEST) {
      throw new IOException("its elements are nested more than " + DEEPEST + " deep");
    }
    if (event == XMLStreamConstants.END_ELEMENT) {
      depth--;
    }
    return event;
  }

  /** Moves to the next child of the open element at this depth, or else to that element's end. */
  boolean nextChild(int parent) throws IOException {
    while (depth >= parent) {
      if (next() == XMLStreamConstants.START_ELEMENT && depth == parent + 1) {
        return true;
      }
    }
    return false;
  }

  /** Moves to the next child that has this name, or else to the parent's end. */
  boolean nextChild(int parent, String name) throws IOException {
    while (nextChild(parent)) {
      if (name().equals(name)) {
        return true;
      }
    }
    return false;
  }

  String name() {
    return xml.getLocalName();
  }

  /** Returns an attribute of the element that has just begun; empty if it is absent. */
  String attribute(String name) {
    for (int k = 0; k < xml.getAttributeCount(); k++) {
      if (xml.getAttributeLocalName(k).equals(name)) {
        return xml.getAttributeValue(k);
      }
    }
    return "";
  }

  boolean isSet(String attribute) {
    return attribute(attribute).equals("1") || attribute(attribute).equals("true");
  }

  /** Returns the characters of the element that has just begun, and moves to its end. */
  String text() throws IOException {
    String text = "";
    int own = depth;
    while (depth >= own) {
      int event = next();
      if (event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA) {
        text = text.isEmpty() ? xml.getText() : text + xml.getText();
        requireShort(text.length());
      }
    }
    return text;
  }

  /** Returns a string that may be split into runs of one style. Phonetic guides are left out. */
  String richText() throws IOException {
    StringBuilder text = new StringBuilder();
    int own = depth;
    while (nextChild(own)) {
      if (name().equals("t") || (name().equals("r") && nextChild(own + 1, "t"))) {
        text.append(unescape(text()));
        requireShort(text.length());
      }
    }
    return text.toString();
  }

  /** Restores the characters that XML cannot hold, such as _x000D_ for a carriage return. */
  static String unescape(String text) {
    if (!text.contains("_x")) {
      return text;
    }
    return ESCAPE
        .matcher(text)
        .replaceAll(
            code ->
                Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16))));
  }

  /** Counts an item that the caller keeps, and throws before the items outgrow the heap. */
  void keep(int characters) {
    bytesKept += BYTES_PER_ITEM + 2L * characters;
    if (bytesKept > Memory.budget()) {
      Memory.require(
          (double) bytesKept, "The texts and styles of the workbook", "Save the table as CSV.");
    }
  }

  /** Reads to the end of the part, where its checksum is compared. */
  void finish() throws IOException {
    int event = next();
    while (event != XMLStreamConstants.END_DOCUMENT) {
      event = next();
    }
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
