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
public final class RawArray implements StoredArray {
  private static final int BUFFER_BYTES = 1 << 18;
  private static final int MAP_BITS = 30;
  private static final int MAP_MASK = (1 << MAP_BITS) - 1;
  private static final ThreadLocal<ByteBuffer> BUFFER =
      ThreadLocal.withInitial(() -> ByteBuffer.allocateDirect(BUFFER_BYTES));

  private final Path file;
  private final long start;
  private final NumberType type;
  private final CellOrder order;
  private final int[] shape;
  private final boolean temporary;

  /** The values lie in runs of this length, which begin {@link #recordBytes} apart. */
  private final long recordLength;

  /** This is 0 if all values are in one run. */
  private final long recordBytes;

  private FileChannel channel;
  private boolean closed;
  private volatile ByteBuffer @Nullable [] maps;

  /** Opens the values that begin at byte {@code start}. */
  public RawArray(Path file, long start, NumberType type, CellOrder order, int[] shape)
      throws IOException {
    this(file, start, type, order, shape, false, 0);
  }

  private RawArray(
      Path file,
      long start,
      NumberType type,
      CellOrder order,
      int[] shape,
      boolean temporary,
      long recordBytes)
      throws IOException {
    this.recordBytes = recordBytes;
    this.file = file;
    this.start = start;
    this.type = type;
    this.order = order;
    this.shape = shape.clone();
    this.temporary = temporary;
    double run =
        Arrays.stream(shape)
            .skip(recordBytes == 0 ? 0 : 1)
            .asDoubleStream()
            .reduce(1, (a, b) -> a * b);
    recordLength = (long) run;
    double promised = run * type.bytes() + (recordBytes == 0 ? 0 : (shape[0] - 1.0) * recordBytes);
    long present = Math.max(0, Files.size(file) - start);
    Require.that(
        promised <= present,
        "The header promises %,.0f bytes of values, but the file has only %,d. It is cut short;"
            + " save or copy it again.",
        promised,
        present);
    channel = FileChannel.open(file);
  }

  /**
   * Opens an array whose slices along the first dimension begin {@code recordBytes} apart, or
   * follow each other if that is 0.
   */
  public static RawArray inRecords(
      Path file, long start, NumberType type, int[] shape, long recordBytes) throws IOException {
    return new RawArray(file, start, type, CellOrder.LAST_FASTEST, shape, false, recordBytes);
  }

  /** Writes an array's bytes. */
  public interface Unpacker {
    void unpack(FileChannel out) throws IOException;
  }

  /** Returns an array that lives in a temporary file until it is closed. */
  public static RawArray unpacked(NumberType type, CellOrder order, int[] shape, Unpacker unpacker)
      throws IOException {
    Path file = Files.createTempFile("pgl-", ".array");
    file.toFile().deleteOnExit();
    try (FileChannel out =
        FileChannel.open(file, StandardOpenOption.READ, StandardOpenOption.WRITE)) {
      unpacker.unpack(out);
      return new RawArray(file, 0, type, order, shape, true, 0);
    } catch (IOException | RuntimeException e) {
      file.toFile().delete();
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
        long restOfRecord = recordLength - (recordBytes == 0 ? 0 : (index + done) % recordLength);
        int run = (int) Math.min(Math.min(most, count - done), restOfRecord);
        long position = start + position(index + done);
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

  /** Returns how many bytes after the first value another one begins. */
  private long position(long index) {
    return recordBytes == 0
        ? index * type.bytes()
        : index / recordLength * recordBytes + index % recordLength * type.bytes();
  }

  @Override
  public double get(long index) {
    long position = position(index);
    return type.get(mapAt(position), (int) (position & MAP_MASK));
  }

  /** Returns the bits of a value of eight bytes. */
  public long getLong(long index) {
    long position = position(index);
    return mapAt(position).getLong((int) (position & MAP_MASK));
  }

  private ByteBuffer mapAt(long position) {
    ByteBuffer[] mapped = maps;
    return (mapped == null ? map() : mapped)[(int) (position >> MAP_BITS)];
  }

  /** The maps overlap by one value, because in records a value may straddle their border. */
  private synchronized ByteBuffer[] map() {
    ByteBuffer[] mapped = maps;
    if (mapped != null) {
      return mapped;
    }
    long bytes = position(length() - 1) + type.bytes();
    mapped = new ByteBuffer[(int) ((bytes - 1) >> MAP_BITS) + 1];
    try {
      for (int k = 0; k < mapped.length; k++) {
        long from = (long) k << MAP_BITS;
        mapped[k] =
            channel()
                .map(
                    FileChannel.MapMode.READ_ONLY,
                    start + from,
                    Math.min((1L << MAP_BITS) + type.bytes(), bytes - from))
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
