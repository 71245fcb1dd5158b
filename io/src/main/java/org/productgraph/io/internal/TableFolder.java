package org.productgraph.io.internal;

import java.io.IOException;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.productgraph.internal.Require;
import org.productgraph.internal.Text;

/**
 * A folder whose files are the parts of one table. They may lie in partitions, which are folders
 * named {@code COLUMN=LABEL}, as Hive, Spark, pandas and others write them.
 */
final class TableFolder {
  /** The label of the partition whose rows have none. */
  private static final String NO_LABEL = "__HIVE_DEFAULT_PARTITION__";

  private static final Pattern NUMBER = Pattern.compile("\\d{1,18}");

  private TableFolder() {}

  /**
   * A file of the table.
   *
   * @param partitions the label that all its rows have in each of some further columns
   */
  record Part(Path file, Map<String, String> partitions) {}

  /** Returns the parts in the order of their names, with 9 before 10. */
  static List<Part> parts(Path folder) throws IOException {
    List<Part> parts = new ArrayList<>();
    collect(folder, Map.of(), parts);
    Require.that(!parts.isEmpty(), "This folder holds no table.");
    for (Part part : parts) {
      Require.that(
          part.partitions().keySet().equals(parts.get(0).partitions().keySet()),
          "%s and %s do not lie in the same partitions. Name the files to read.",
          folder.relativize(parts.get(0).file()),
          folder.relativize(part.file()));
    }
    return parts;
  }

  private static void collect(Path folder, Map<String, String> partitions, List<Part> parts)
      throws IOException {
    List<String> names;
    try (Stream<Path> entries = Files.list(folder)) {
      names =
          entries
              .map(entry -> entry.getFileName().toString())
              .sorted(Comparator.comparing(TableFolder::padded).thenComparing(name -> name))
              .toList();
    }
    refuseOtherFormats(names);
    for (String name : names) {
      Path entry = folder.resolve(name);
      int sign = name.indexOf('=');
      if (Files.isDirectory(entry) && sign > 0 && !name.startsWith(".")) {
        Map<String, String> inner = new LinkedHashMap<>(partitions);
        String label = name.substring(sign + 1);
        inner.put(decoded(name.substring(0, sign)), label.equals(NO_LABEL) ? "" : decoded(label));
        collect(entry, inner, parts);
      } else if (!name.startsWith("_") && ZipWrapper.isData(name)) {
        Require.that(
            !Files.isDirectory(entry),
            "The folder %s in it is no partition, such as year=2024. Name the files to read.",
            Text.quoted(name));
        parts.add(new Part(entry, partitions));
      }
    }
  }

  /** Throws if the names in a folder or a zip show a format that is not read. */
  static void refuseOtherFormats(List<String> names) {
    Require.that(
        Stream.of("zarr.json", ".zgroup", ".zarray").noneMatch(names::contains),
        "This is a Zarr store. Open it with xarray or anndata, and give the data to the Python"
            + " package productgraph, or save it as NetCDF or .h5ad.");
    Require.that(
        Stream.of("_delta_log", ".hoodie").noneMatch(names::contains),
        "This is a table of Delta Lake or Hudi, whose files also hold deleted rows. Export it as"
            + " plain Parquet.");
  }

  private static String padded(String name) {
    return NUMBER
        .matcher(name)
        .replaceAll(number -> Text.format("%018d", Long.parseLong(number.group())));
  }

  /** Undoes the escapes, such as %2F. Unlike in a URL, a plus or a stray percent sign is itself. */
  private static String decoded(String text) {
    return URLDecoder.decode(
        text.replaceAll("%(?!\\p{XDigit}{2})", "%25").replace("+", "%2B"), StandardCharsets.UTF_8);
  }
}
