package org.productgraph.io.internal.formats;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.productgraph.internal.Text;
import org.productgraph.io.internal.Encodings;
import org.productgraph.io.internal.InputFile;
import org.productgraph.plugin.Arguments;
import org.productgraph.plugin.Parameter;

/**
 * Reads text in the encoding that its bytes show: a byte-order mark, the zero bytes of UTF-16, or
 * else UTF-8. If the first bytes beyond ASCII are not UTF-8, the text is Windows-1252.
 */
public final class TextDecoder extends Reader {
  public static final Parameter ENCODING =
      Parameter.optional("encoding", "the character set, if it is not detected");

  private static final Pattern UTF_8_LETTER =
      Pattern.compile("[\\xC3-\\xC5\\xD0\\xD1][\\x80-\\xBF]");
  private static final Map<String, String> MARKS = new LinkedHashMap<>();

  static {
    MARKS.put("\u00ef\u00bb\u00bf", "UTF-8");
    MARKS.put("\u00ff\u00fe\0\0", "UTF-32LE");
    MARKS.put("\0\0\u00fe\u00ff", "UTF-32BE");
    MARKS.put("\u00ff\u00fe", "UTF-16LE");
    MARKS.put("\u00fe\u00ff", "UTF-16BE");
  }

  private final FileChannel channel;
  private final ByteBuffer bytes = ByteBuffer.allocate(1 << 16);
  private final CharBuffer characters = CharBuffer.allocate(1 << 16).limit(0);
  private final Consumer<String> notes;
  private CharsetDecoder decoder;
  private boolean mayBeLegacy;

  public TextDecoder(Path file, Arguments arguments, Consumer<String> notes) throws IOException {
    Optional<Charset> given =
        arguments.has("encoding")
            ? Optional.of(Encodings.named(arguments.text("encoding")))
            : Optional.empty();
    this.notes = notes;
    channel = FileChannel.open(file);
    channel.read(bytes);
    bytes.flip();
    Optional<Charset> known = skipMark(bytes).or(() -> given).or(() -> unmarkedUtf16(bytes));
    decoder = known.orElse(UTF_8).newDecoder();
    mayBeLegacy = known.isEmpty();
  }

  /** Decodes the start of a file, leniently, to see what kind of text it is. */
  public static String preview(byte[] head) {
    ByteBuffer bytes = ByteBuffer.wrap(head);
    return skipMark(bytes).or(() -> unmarkedUtf16(bytes)).orElse(UTF_8).decode(bytes).toString();
  }

  private static Optional<Charset> skipMark(ByteBuffer bytes) {
    byte[] first = new byte[Math.min(4, bytes.limit())];
    bytes.get(0, first);
    for (Map.Entry<String, String> mark : MARKS.entrySet()) {
      if (InputFile.startsWith(first, mark.getKey())) {
        bytes.position(mark.getKey().length());
        return Optional.of(Charset.forName(mark.getValue()));
      }
    }
    return Optional.empty();
  }

  private static Optional<Charset> unmarkedUtf16(ByteBuffer bytes) {
    int length = Math.min(2000, bytes.limit());
    int[] zeros = new int[2];
    for (int k = 0; k < length; k++) {
      zeros[k % 2] += bytes.get(k) == 0 ? 1 : 0;
    }
    boolean wide =
        Math.max(zeros[0], zeros[1]) > length / 8 && Math.min(zeros[0], zeros[1]) <= length / 50;
    return wide
        ? Optional.of(zeros[0] > zeros[1] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE)
        : Optional.empty();
  }

  @Override
  public int read(char[] into, int offset, int length) throws IOException {
    if (!characters.hasRemaining() && !refill()) {
      return -1;
    }
    int count = Math.min(length, characters.remaining());
    characters.get(into, offset, count);
    return count;
  }

  private boolean refill() throws IOException {
    characters.clear();
    for (boolean end = false; characters.position() == 0 && !(end && !bytes.hasRemaining()); ) {
      end = channel.read(bytes.compact()) < 0;
      bytes.flip();
      boolean failed = decoder.decode(bytes, characters, end).isError();
      mayBeLegacy &= bytes.position() == characters.position();
      decoder.reset();
      if (failed && characters.position() == 0) {
        fallBack();
      }
    }
    return characters.flip().hasRemaining();
  }

  private void fallBack() throws IOException {
    if (!mayBeLegacy
        || UTF_8_LETTER.matcher(StandardCharsets.ISO_8859_1.decode(bytes.duplicate())).find()) {
      throw new IOException(
          Text.format(
              "Byte %,d is not %s like the text around it. The file is cut short, mixes encodings"
                  + " or is not text; name the right one with `withReaderArgument(\"encoding\","
                  + " ...)`.",
              channel.position() - bytes.remaining() + 1, decoder.charset()));
    }
    mayBeLegacy = false;
    decoder = Charset.forName("windows-1252").newDecoder();
    notes.accept(
        "The file is not UTF-8 and was read as Windows-1252. If labels look wrong, give"
            + " `withReaderArgument(\"encoding\", ...)`.");
  }

  @Override
  public void close() throws IOException {
    channel.close();
  }
}
