package org.productgraph.io.internal.formats.xlsx;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.productgraph.internal.Text;
import org.productgraph.io.internal.CheckedEntry;

/** The zip archive of a workbook. Its files are called parts, and their names ignore case. */
final class Archive implements Closeable {
  /**
   * A link from one part to another.
   *
   * @param kind the last word of its type, which strict and transitional workbooks share
   * @param part the name of the part that it leads to
   */
  record Link(String kind, String part) {}

  private final ZipFile zip;
  private final Map<String, ZipEntry> parts = new HashMap<>();

  Archive(Path file) throws IOException {
    // Any bytes are valid in this encoding, so the name of an embedded file does no harm.
    zip = new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1);
    zip.stream().forEach(entry -> parts.put(normal(entry.getName()), entry));
  }

  private static String normal(String name) {
    Deque<String> steps = new ArrayDeque<>();
    for (String step : name.toLowerCase(Locale.ROOT).split("[/\\\\]", -1)) {
      if (step.equals("..")) {
        steps.pollLast();
      } else if (!step.isEmpty() && !step.equals(".")) {
        steps.add(step);
      }
    }
    return String.join("/", steps);
  }

  boolean has(String part) {
    return parts.containsKey(part);
  }

  /** Returns the bytes of a part, or 0 if there is none. */
  long size(String part) {
    ZipEntry entry = parts.get(part);
    return entry == null ? 0 : entry.getSize();
  }

  /** Returns the links of a part by their ids; the part "" is the archive itself. */
  Map<String, Link> links(String part) throws IOException {
    String folder = part.substring(0, part.lastIndexOf('/') + 1);
    String list = folder + "_rels/" + part.substring(folder.length()) + ".rels";
    Map<String, Link> links = new LinkedHashMap<>();
    if (!has(list)) {
      return links;
    }
    try (XmlPart xml = xml(list)) {
      while (xml.nextChild(1)) {
        String type = xml.attribute("Type");
        String target = xml.attribute("Target");
        xml.keep(type.length() + target.length());
        links.put(
            xml.attribute("Id"),
            new Link(
                type.substring(type.lastIndexOf('/') + 1),
                normal(target.startsWith("/") ? target : folder + target)));
      }
      xml.finish();
    }
    return links;
  }

  /** Opens a part at its root element. */
  XmlPart xml(String part) throws IOException {
    return new XmlPart(bytes(part));
  }

  /** Opens a part. Its checksum is compared when its end is reached. */
  InputStream bytes(String part) throws IOException {
    ZipEntry entry = parts.get(part);
    if (entry == null) {
      throw new IOException("it has no part " + Text.quoted(part));
    }
    return new CheckedEntry(zip, entry);
  }

  @Override
  public void close() throws IOException {
    zip.close();
  }
}
