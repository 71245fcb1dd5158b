package org.productgraph.io.internal;

import java.nio.charset.Charset;
import org.productgraph.run.InvalidInputException;

/** The character sets that a user can name. */
public final class Encodings {
  private Encodings() {}

  public static Charset named(String name) {
    try {
      return Charset.forName(name);
    } catch (IllegalArgumentException e) {
      throw new InvalidInputException(
          "There is no encoding '" + name + "'. Try UTF-8, UTF-16 or windows-1250.", e);
    }
  }
}
