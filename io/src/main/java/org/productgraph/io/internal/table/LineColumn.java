package org.productgraph.io.internal.table;

import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;

/** Where each of some rows stands, for messages. */
final class LineColumn {
  private final IntColumn lines = new IntColumn();

  /** The name of each file, by its first entry. */
  private final NavigableMap<Integer, String> sources = new TreeMap<>(Map.of(0, ""));

  private String source = "";

  /** Returns what follows the word "line": "7", or "7 of b.csv" in a table of several files. */
  static String name(long line, String source) {
    return source.isEmpty() ? Long.toString(line) : line + " of " + source;
  }

  void add(Row row) {
    if (!row.source().equals(source)) {
      source = row.source();
      sources.put(lines.size(), source);
    }
    lines.add((int) row.line());
  }

  String get(int entry) {
    return name(lines.get(entry), Objects.requireNonNull(sources.floorEntry(entry)).getValue());
  }

  int size() {
    return lines.size();
  }
}
