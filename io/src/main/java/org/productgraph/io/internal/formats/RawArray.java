package org.productgraph.io.internal.formats;

import java.io.EOFException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.productgraph.format.StoredArray;
import org.productgraph.graph.CellOrder;
import org.productgraph.internal.Require;

/**
 * An uncompressed array in a file of any size. Runs of values are read through a small buffer;
 * single values, which only strided layouts need, come from a memory map.
 */
final class RawArray implements StoredArray {
  private static final int BUFFER_BYTES = 1 << 18;
  private static final int MAP_BITS = 30;
  private static final ThreadLocal<ByteBuffer> BUFFER =
      ThreadLocal.withInitial(() -> ByteBuffer.allocateDirect(BUFFER_BYTES));

  private final Path file;
  private final long start;
  private final NumberType type;
  private final CellOrder order;
  private final int[] shape;
  private final boolean temporary;
  private FileChannel channel;
  private boolean closed;
  private volatile ByteBuffer @Nullable [] maps;

  /** Opens the values that begin at byte {@code start}; a temporary file is deleted on closing. */
  RawArray(Path file, long start, NumberType type, CellOrder order, int[] shape, boolean temporary)
      throws IOException {
    this.file = file;
    this.start = start;
    this.type = type;
    this.order = order;
    this.shape = shape.clone();
    this.temporary = temporary;
    double promised = Arrays.stream(shape).asDoubleStream().reduce(type.bytes(), (a, b) -> a * b);
    long present = Files.size(file) - start;
    Require.that(
        promised <= present,
        "The header promises %,.0f bytes of values, but the file has only %,d. It is cut short;"
            + " save or copy it again.",
        promised,
        present);
    channel = FileChannel.open(file);
  }

  /** Writes an array's bytes. */
  interface Unpacker {
    void unpack(FileChannel out) throws IOException;
  }

  /** Returns an array that lives in a temporary file until it is closed. */
  static RawArray unpacked(NumberType type, CellOrder order, int[] shape, Unpacker unpacker)
      throws IOException {
    Path file = Files.createTempFile("pgl-", ".array");
    file.toFile().deleteOnExit();
    try (FileChannel out = FileChannel.open(file, StandardOpenOption.WRITE)) {
      unpacker.unpack(out);
      return new RawArray(file, 0, type, order, shape, true);
    } catch (IOException | RuntimeException e) {
      Files.delete(file);
      throw e;
    }
  }

  /** An interrupt closes a channel for every thread, so the next reader opens it again. */
  private synchronized FileChannel channel() throws IOException {
    if (!channel.isOpen() && !closed) {
      channel = FileChannel.open(file);
    }
    return channel;
  }

  @Override
  public int[] shape() {
    return shape.clone();
  }

  @Override
  public CellOrder order() {
    return order;
  }

  @Override
  public void read(long index, double[] into, int offset, int count) {
    ByteBuffer buffer = BUFFER.get().order(type.order());
    int most = BUFFER_BYTES / type.bytes();
    try {
      FileChannel open = channel();
      for (int done = 0; done < count; ) {
        int run = Math.min(most, count - done);
        long position = start + (index + done) * type.bytes();
        buffer.clear().limit(run * type.bytes());
        while (buffer.hasRemaining()) {
          if (open.read(buffer, position + buffer.position()) < 0) {
            throw new EOFException();
          }
        }
        type.get(buffer.flip(), into, offset + done, run);
        done += run;
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public double get(long index) {
    ByteBuffer[] mapped = maps;
    long position = index * type.bytes();
    return type.get(
        (mapped == null ? map() : mapped)[(int) (position >> MAP_BITS)],
        (int) (position & ((1 << MAP_BITS) - 1)));
  }

  private synchronized ByteBuffer[] map() {
    ByteBuffer[] mapped = maps;
    if (mapped != null) {
      return mapped;
    }
    long bytes = length() * type.bytes();
    mapped = new ByteBuffer[(int) ((bytes - 1) >> MAP_BITS) + 1];
    try {
      for (int k = 0; k < mapped.length; k++) {
        long from = (long) k << MAP_BITS;
        mapped[k] =
            channel()
                .map(
                    FileChannel.MapMode.READ_ONLY,
                    start + from,
                    Math.min(1 << MAP_BITS, bytes - from))
                .order(type.order());
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    maps = mapped;
    return mapped;
  }

  @Override
  public double asStored(double value) {
    return type.round(value);
  }

  @Override
  public synchronized void close() throws IOException {
    closed = true;
    channel.close();
    if (temporary) {
      // Windows keeps a file while it is mapped; it then goes when the JVM exits.
      file.toFile().delete();
    }
  }
}
