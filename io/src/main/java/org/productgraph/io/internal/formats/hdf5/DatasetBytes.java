package org.productgraph.io.internal.formats.hdf5;

import io.jhdf.dataset.DatasetBase;
import io.jhdf.dataset.chunked.ChunkedDatasetBase;
import io.jhdf.object.message.FillValueMessage;
import io.jhdf.storage.HdfBackingStorage;
import java.nio.ByteBuffer;
import java.util.Arrays;
import org.productgraph.graph.CellOrder;
import org.productgraph.internal.Memory;
import org.productgraph.internal.Require;
import org.productgraph.internal.Text;
import org.productgraph.run.Execution;

/** The bytes of a data set's values, last dimension fastest, with one chunk at a time in memory. */
public final class DatasetBytes {
  /**
   * Values that were never written take no room in a file, so one wrong size could fill the disk.
   * Beyond 64 MiB, which is written in a moment, at least one part in 1,000 must be present.
   */
  private static final long FREELY_FILLED = 1 << 26;

  private static final int SPARSEST = 1000;

  /** Deflate, the strongest of the filters, shrinks data by a factor of at most 1,032. */
  private static final int BEST_COMPRESSION = 1032;

  /** Receives a run of bytes and its position in the whole. */
  public interface Target {
    void put(long position, byte[] bytes, int offset, int length);
  }

  private final DatasetBase data;
  private final HdfBackingStorage storage;
  private final int[] shape;
  private final int width;
  private final long length;
  private long written;

  /**
   * Checks that the values are there.
   *
   * @param shape the data set's own, or for one in chunks a larger one, to be padded with its fill
   */
  public DatasetBytes(DatasetBase data, int[] shape) {
    this.data = data;
    this.shape = shape.clone();
    storage = data.getHdfFile().getHdfBackingStorage();
    width = data.getDataType().getSize();
    Damage.unless(width > 0, "values have no valid size");
    length = Arrays.stream(shape).asLongStream().reduce(width, Math::multiplyExact);
    if (data instanceof ChunkedDatasetBase chunked) {
      int chunkBytes = chunkBytes(chunked);
      ChunkIndex.visit(chunked, chunkBytes, chunk -> count(chunk, chunkBytes));
    } else if (!data.isEmpty()) {
      Damage.unless(length <= storage.size(), "values lie outside the file");
      written = length;
    }
    Require.that(
        length <= FREELY_FILLED || length / SPARSEST <= written,
        "The variable %s is %s, but hardly any of it was ever written. Save the part that has"
            + " values.",
        Text.quoted(data.getName()),
        Text.sizes(shape));
  }

  private int chunkBytes(ChunkedDatasetBase chunked) {
    int[] chunk = chunked.getChunkDimensions();
    Damage.unless(
        chunk.length == shape.length && Arrays.stream(chunk).allMatch(size -> size > 0),
        "chunks have no valid shape");
    return Arrays.stream(chunk).reduce(width, Math::multiplyExact);
  }

  private void count(StoredChunk chunk, int chunkBytes) {
    Damage.unless(
        chunk.size() > 0
            && chunk.address() >= 0
            && chunk.address() <= storage.size() - chunk.size(),
        "a chunk lies outside the file");
    Damage.unless(chunkBytes / BEST_COMPRESSION <= chunk.size(), "a chunk is too short");
    written += chunkBytes;
  }

  /** Returns the number of bytes. */
  public long length() {
    return length;
  }

  /** Returns the bytes of the value that stands wherever none was written. */
  public byte[] fill() {
    byte[] fill = new byte[width];
    for (FillValueMessage message : data.getHeader().getMessagesOfType(FillValueMessage.class)) {
      if (message.isFillValueDefined() && message.getFillValue().hasRemaining()) {
        message.getFillValue().get(0, fill);
      }
    }
    return fill;
  }

  /** Returns all the bytes, with zeros where nothing was written. */
  public ByteBuffer load() {
    Memory.require((double) length, "The variable " + Text.quoted(data.getName()), "");
    ByteBuffer all = ByteBuffer.allocate(Math.toIntExact(length));
    copyTo((position, bytes, offset, count) -> all.put((int) position, bytes, offset, count));
    return all;
  }

  /** Copies the values that were written, in any order. */
  public void copyTo(Target target) {
    if (written == 0 || length == 0) {
      return;
    }
    if (!(data instanceof ChunkedDatasetBase chunked)) {
      byte[] bytes = new byte[Math.toIntExact(length)];
      data.getDataBuffer().get(0, bytes);
      target.put(0, bytes, 0, bytes.length);
      return;
    }
    int chunkBytes = chunkBytes(chunked);
    // A filter holds its input and its output, while the stored bytes are still in use.
    Memory.require(
        3.0 * chunkBytes,
        "One chunk of " + Text.quoted(data.getName()),
        "Save it in smaller chunks.");
    ChunkFilters filters = new ChunkFilters(data.getName(), data.getHeader(), chunkBytes);
    int[] sizes = chunked.getChunkDimensions();
    ChunkIndex.visit(
        chunked,
        chunkBytes,
        chunk -> {
          Execution.checkInterrupted();
          byte[] stored = new byte[chunk.size()];
          storage.readBufferFromAddress(chunk.address(), chunk.size()).get(stored);
          place(filters.decode(stored, chunk.skipped()), sizes, chunk.corner(), target);
        });
  }

  /** Copies each row of a chunk, as far as it lies within the data set. */
  private void place(byte[] values, int[] sizes, long[] corner, Target target) {
    int last = sizes.length - 1;
    long[] strides = CellOrder.LAST_FASTEST.strides(shape);
    long[] chunkStrides = CellOrder.LAST_FASTEST.strides(sizes);
    int[] extent = data.getDimensions();
    int[] within = new int[sizes.length];
    long to = 0;
    for (int d = 0; d <= last; d++) {
      Damage.unless(corner[d] >= 0 && corner[d] % sizes[d] == 0, "a chunk is out of place");
      Damage.unless(
          corner[d] < extent[d] || data.getMaxSize()[d] != extent[d], "a chunk is out of place");
      if (corner[d] >= extent[d]) {
        return;
      }
      within[d] = (int) Math.min(sizes[d], extent[d] - corner[d]);
      to += corner[d] * strides[d];
    }
    int rows = Arrays.stream(within, 0, last).reduce(1, Math::multiplyExact);
    int[] at = new int[last];
    long from = 0;
    for (int row = 0; row < rows; row++) {
      target.put(to * width, values, (int) from * width, within[last] * width);
      for (int d = last - 1; d >= 0; d--) {
        to += strides[d];
        from += chunkStrides[d];
        if (++at[d] < within[d]) {
          break;
        }
        to -= within[d] * strides[d];
        from -= within[d] * chunkStrides[d];
        at[d] = 0;
      }
    }
  }
}
