package org.productgraph.io.internal.formats;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.IntStream;
import org.productgraph.internal.Memory;
import org.productgraph.internal.Text;

/** The names and labels inside array files. */
public final class StoredText {
  /** A short string with its place in a list, and in the set that finds repeats. */
  private static final int BYTES_PER_LABEL = 120;

  private StoredText() {}

  /** Reads up to the first zero byte, as UTF-8 or else as Latin-1, whatever the file declares. */
  public static String decode(ByteBuffer bytes) {
    int length = 0;
    while (length < bytes.limit() && bytes.get(length) != 0) {
      length++;
    }
    try {
      return StandardCharsets.UTF_8.newDecoder().decode(bytes.slice(0, length)).toString();
    } catch (CharacterCodingException e) {
      return StandardCharsets.ISO_8859_1.decode(bytes.slice(0, length)).toString();
    }
  }

  /** Reads strings of one width that lie end to end. */
  public static List<String> split(ByteBuffer bytes, int count, int width) {
    return IntStream.range(0, count).mapToObj(k -> decode(bytes.slice(k * width, width))).toList();
  }

  /** Throws unless so many labels fit in the heap. */
  public static void requireRoom(String name, long count) {
    Memory.require((double) count * BYTES_PER_LABEL, "The labels in " + Text.quoted(name), "");
  }
}
