package org.productgraph.io.internal;

import java.io.IOException;
import java.io.Writer;
import java.util.List;

/** Writes RFC 4180 CSV with line feeds, in which text never becomes a formula. */
public final class CsvOutput {
  private CsvOutput() {}

  /** Returns text as a field. */
  public static String field(String text) {
    String safe = Labels.defuse(text);
    boolean plain =
        safe.chars().noneMatch(c -> c == ',' || c == '"' || c == ';' || c < ' ')
            && safe.equals(safe.strip());
    return plain ? safe : '"' + safe.replace("\"", "\"\"") + '"';
  }

  /** Writes a row of text. */
  public static void row(Writer out, List<String> cells) throws IOException {
    for (int k = 0; k < cells.size(); k++) {
      out.append(k > 0 ? "," : "").append(field(cells.get(k)));
    }
    out.append('\n');
  }
}
