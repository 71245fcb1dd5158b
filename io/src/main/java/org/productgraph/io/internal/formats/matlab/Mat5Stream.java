package org.productgraph.io.internal.formats.matlab;

import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import org.productgraph.io.internal.formats.NumberType;
import org.productgraph.run.Execution;

/** The elements of one variable in a MATLAB file. Each is a tag, data, and padding to 8 bytes. */
final class Mat5Stream implements Closeable {
  static final int TAG_BYTES = 8;
  static final int INT32 = 5;
  static final int MATRIX = 14;
  static final int COMPRESSED = 15;

  /** Names and sizes are short; this leaves room for 65,536 fields of 64 bytes in one struct. */
  private static final int LONGEST_HEADING = 1 << 22;

  /**
   * The start of an element.
   *
   * @param type the format's number for the type of its data
   * @param bytes the length of its data
   * @param end where the next element begins
   */
  record Tag(int type, long bytes, long end) {}

  private final InputStream in;
  private final ByteOrder order;
  private final boolean compressed;
  private long position;

  /** Positions count bytes of the file or, in a compressed variable, of the unpacked data. */
  Mat5Stream(InputStream in, ByteOrder order, long position, boolean compressed) {
    this.in = in;
    this.order = order;
    this.position = position;
    this.compressed = compressed;
  }

  long position() {
    return position;
  }

  boolean isCompressed() {
    return compressed;
  }

  /** Reads a tag. That of a small element has its length in the upper half of its type. */
  Tag tag() throws IOException {
    Execution.checkInterrupted();
    int first = read(Integer.BYTES).getInt();
    int small = first >>> 16;
    if (small > Integer.BYTES) {
      throw new IOException("an element has no valid tag");
    }
    if (small > 0) {
      return new Tag(first & 0xFFFF, small, position + Integer.BYTES);
    }
    long bytes = Integer.toUnsignedLong(read(Integer.BYTES).getInt());
    return new Tag(first, bytes, position + (bytes + 7) / 8 * 8);
  }

  /** Reads a whole element of an array's heading. */
  ByteBuffer element() throws IOException {
    Tag tag = tag();
    if (tag.bytes() > LONGEST_HEADING) {
      throw new IOException("the heading of an array is too long");
    }
    ByteBuffer data = read((int) tag.bytes());
    skipTo(tag.end());
    return data;
  }

  private ByteBuffer read(int count) throws IOException {
    byte[] bytes = in.readNBytes(count);
    if (bytes.length < count) {
      throw new EOFException("a variable ends too early");
    }
    position += count;
    return ByteBuffer.wrap(bytes).order(order);
  }

  void skipTo(long target) throws IOException {
    if (target < position) {
      throw new IOException("an element is longer than the one that holds it");
    }
    in.skipNBytes(target - position);
    position = target;
  }

  void copy(long bytes, FileChannel out) throws IOException {
    long end = position + bytes;
    while (position < end) {
      ByteBuffer block = read((int) Math.min(1 << 13, end - position));
      while (block.hasRemaining()) {
        out.write(block);
      }
    }
  }

  /** Reads compressed data to its end, where its checksum is compared. */
  void finish() throws IOException {
    if (compressed) {
      in.transferTo(OutputStream.nullOutputStream());
    }
  }

  /** Returns the type of an element's numbers. MATLAB stores whole doubles in a smaller one. */
  NumberType numberType(Tag tag) throws IOException {
    return switch (tag.type()) {
      case 1 -> new NumberType('i', 1, order);
      case 2 -> new NumberType('u', 1, order);
      case 3 -> new NumberType('i', 2, order);
      case 4 -> new NumberType('u', 2, order);
      case INT32 -> new NumberType('i', 4, order);
      case 6 -> new NumberType('u', 4, order);
      case 7 -> new NumberType('f', 4, order);
      case 9 -> new NumberType('f', 8, order);
      case 12 -> new NumberType('i', 8, order);
      case 13 -> new NumberType('u', 8, order);
      default -> throw new IOException("the numbers of an array have no valid type");
    };
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
