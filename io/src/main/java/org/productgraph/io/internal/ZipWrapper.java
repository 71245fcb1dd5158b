package org.productgraph.io.internal;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.productgraph.internal.Require;
import org.productgraph.internal.Text;
import org.productgraph.run.InvalidInputException;

/** A zip file, which may be a format of its own or a wrapper around one table. */
final class ZipWrapper {
  static final String SIGNATURE = "PK\u0003\u0004";

  /** What macOS and Windows add to an archive. */
  private static final Pattern CLUTTER =
      Pattern.compile("(.*/)?(__MACOSX/.*|\\.[^/]*|Thumbs\\.db|desktop\\.ini)");

  /** What publishers put beside a table. */
  private static final Pattern DOCUMENT =
      Pattern.compile(
          "(.*/)?((readme|licen[cs]e|copying|citation)[^/]*|[^/]*\\.(pdf|md|html?|docx?|rtf))",
          Pattern.CASE_INSENSITIVE);

  private ZipWrapper() {}

  interface Receiver {
    void receive(String name, InputStream content) throws IOException;
  }

  /**
   * Hands over the one file in a zip, unless the zip is a workbook or NumPy's archive.
   *
   * @param claimed whether a reader would take the zip, and so report any damage in its own words
   */
  static void unpack(Path file, boolean claimed, Receiver receiver) throws IOException {
    // Any bytes are a name in this character set, and names that are marked as UTF-8 stay so.
    try (ZipFile zip = new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1)) {
      List<String> names =
          zip.stream().filter(entry -> !entry.isDirectory()).map(ZipEntry::getName).toList();
      refuseOtherFormats(names);
      if (names.contains("[Content_Types].xml")
          || names.stream().anyMatch(name -> name.endsWith(".npy") && claimed)) {
        return;
      }
      ZipEntry entry = zip.getEntry(onlyData(names));
      try (InputStream in = new CheckedEntry(zip, entry)) {
        receiver.receive(entry.getName(), in);
      }
    } catch (InvalidInputException e) {
      throw e;
    } catch (ZipException | IllegalArgumentException e) {
      String reason = String.valueOf(e.getMessage());
      Require.that(!reason.contains("encrypted"), "This zip has a password. Unpack it first.");
      Require.that(
          !reason.contains("compression method"),
          "This zip is compressed by a method other than deflate. Unpack it first.");
      Require.that(
          claimed, "This zip is damaged or cut short. Copy it again. (%s)", Text.shortened(reason));
    }
  }

  private static void refuseOtherFormats(List<String> names) {
    TableFolder.refuseOtherFormats(names);
    Require.that(
        !names.contains("xl/workbook.bin"),
        "This is a binary workbook, .xlsb. Save it as .xlsx or CSV.");
    Require.that(
        !(names.contains("mimetype") && names.contains("content.xml")),
        "This is an OpenDocument file, such as .ods. Save it as .xlsx or CSV.");
    Require.that(
        names.stream().noneMatch(name -> name.endsWith(".iwa")),
        "This is a document of Apple's Numbers. Export it as .xlsx or CSV.");
    Require.that(
        !names.contains("word/document.xml") && !names.contains("ppt/presentation.xml"),
        "This is a Word or PowerPoint document. Copy its table to a workbook, and save that as"
            + " .xlsx or CSV.");
  }

  /** Returns whether a file that came with others may be a table, to judge by its name. */
  static boolean isData(String name) {
    return !CLUTTER.matcher(name).matches() && !DOCUMENT.matcher(name).matches();
  }

  private static String onlyData(List<String> names) {
    List<String> data = names.stream().filter(ZipWrapper::isData).toList();
    Require.that(!data.isEmpty(), "This zip holds no table.");
    Require.that(
        data.size() == 1,
        "This zip holds %s: %s. Unpack it, and name the file or files to read.",
        Text.count(data.size(), "file"),
        Text.quoted(data));
    return data.get(0);
  }
}
