package org.productgraph.io.internal.formats.matlab;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteOrder;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.InflaterInputStream;
import org.productgraph.internal.Require;
import org.productgraph.io.internal.InputFile;
import org.productgraph.run.InvalidInputException;

/**
 * A MATLAB file of version 5 to 7: a header, then one element for each variable, which version 7
 * compresses. MathWorks describes it in "MAT-File Format".
 */
record Mat5File(Path path, ByteOrder order) {
  private static final int HEADER_BYTES = 128;
  private static final int BUFFER_BYTES = 1 << 14;

  /** Reads the header, and names the other formats that go by the name .mat. */
  static Mat5File of(Path path) throws IOException {
    byte[] head = InputFile.head(path, HEADER_BYTES);
    String text = new String(head, StandardCharsets.ISO_8859_1);
    Require.that(
        !MatReader.isVersion4(head),
        "This is a MATLAB file of version 4, which is not supported. Load it and save it with"
            + " -v7.");
    Require.that(
        !text.startsWith("# Created by Octave") && !text.startsWith("# name: "),
        "This is Octave's text format, which is not supported. Load it and save it with -v7.");
    Require.that(
        !text.startsWith("Octave-1-"),
        "This is Octave's binary format, which is not supported. Load it and save it with -v7.");
    if (text.startsWith("IM", HEADER_BYTES - 2)) {
      return new Mat5File(path, ByteOrder.LITTLE_ENDIAN);
    }
    if (text.startsWith("MI", HEADER_BYTES - 2)) {
      return new Mat5File(path, ByteOrder.BIG_ENDIAN);
    }
    if (text.startsWith("MATLAB 5.0")) {
      throw new IOException("its header lacks the mark of the byte order");
    }
    throw new InvalidInputException(
        "This is not a MATLAB file of version 5 or later. Save it with -v7.");
  }

  /** Lists the variables, with or without the fields of structs. */
  Mat5Contents contents(boolean fields) throws IOException {
    Mat5Contents contents = new Mat5Contents(fields);
    long size = Files.size(path);
    long position = HEADER_BYTES;
    while (position < size) {
      long end = size + 1;
      if (position + Mat5Stream.TAG_BYTES <= size) {
        try (Mat5Stream in = plain(position)) {
          end = position + Mat5Stream.TAG_BYTES + in.tag().bytes();
        }
      }
      Require.that(
          end <= size,
          "A variable promises to end at byte %,d, but the file has only %,d. It is cut short;"
              + " save or copy it again.",
          end,
          size);
      try (Mat5Stream in = variableAt(position)) {
        contents.add(position, in);
      }
      position = end;
    }
    return contents;
  }

  /** Opens the element of the variable that begins at this byte, unpacked if need be. */
  Mat5Stream variableAt(long position) throws IOException {
    try (Mat5Stream in = plain(position)) {
      if (in.tag().type() != Mat5Stream.COMPRESSED) {
        return plain(position);
      }
    }
    InputStream unpacked = new InflaterInputStream(bytesFrom(position + Mat5Stream.TAG_BYTES));
    return new Mat5Stream(new BufferedInputStream(unpacked, BUFFER_BYTES), order, 0, true);
  }

  private Mat5Stream plain(long position) throws IOException {
    return new Mat5Stream(bytesFrom(position), order, position, false);
  }

  private InputStream bytesFrom(long position) throws IOException {
    return new BufferedInputStream(
        Channels.newInputStream(FileChannel.open(path).position(position)), BUFFER_BYTES);
  }
}
