package org.productgraph.io.internal;

import org.productgraph.internal.Text;

/** Text for XML and HTML. */
public final class Markup {
  private Markup() {}

  /**
   * Escapes text for content or an attribute. What XML 1.0 cannot hold is spelled out as U+XXXX.
   */
  public static String escape(String text) {
    StringBuilder escaped = new StringBuilder();
    for (int c : text.codePoints().toArray()) {
      if ("&<>\"\t\n\r".indexOf(c) >= 0) {
        escaped.append("&#").append(c).append(';');
      } else if (c < ' '
          || c == 0xFFFE
          || c == 0xFFFF
          || Character.getType(c) == Character.SURROGATE) {
        escaped.append(Text.format("U+%04X", c));
      } else {
        escaped.appendCodePoint(c);
      }
    }
    return escaped.toString();
  }
}
