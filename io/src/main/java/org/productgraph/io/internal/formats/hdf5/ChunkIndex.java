package org.productgraph.io.internal.formats.hdf5;

import io.jhdf.Constants;
import io.jhdf.Utils;
import io.jhdf.dataset.chunked.Chunk;
import io.jhdf.dataset.chunked.ChunkedDatasetBase;
import io.jhdf.dataset.chunked.DatasetInfo;
import io.jhdf.dataset.chunked.indexing.BTreeIndex;
import io.jhdf.object.message.DataLayoutMessage;
import io.jhdf.object.message.DataLayoutMessage.ChunkedDataLayoutMessage;
import io.jhdf.object.message.DataLayoutMessage.ChunkedDataLayoutMessageV4;
import io.jhdf.storage.HdfBackingStorage;
import java.nio.ByteBuffer;
import java.util.BitSet;
import java.util.function.Consumer;

/**
 * Finds the chunks of a data set, as appendix C of the HDF5 File Format Specification describes.
 * jHDF keeps its own list of them private, and in memory.
 */
final class ChunkIndex {
  private final ChunkedDatasetBase data;
  private final HdfBackingStorage storage;
  private final int[] chunk;
  private final int chunkBytes;
  private final Consumer<StoredChunk> visitor;
  private long treeBytes;

  private ChunkIndex(ChunkedDatasetBase data, int chunkBytes, Consumer<StoredChunk> visitor) {
    this.data = data;
    this.chunkBytes = chunkBytes;
    this.visitor = visitor;
    storage = data.getHdfFile().getHdfBackingStorage();
    chunk = data.getChunkDimensions();
  }

  /** Visits each chunk that was written. */
  static void visit(ChunkedDatasetBase data, int chunkBytes, Consumer<StoredChunk> visitor) {
    ChunkIndex index = new ChunkIndex(data, chunkBytes, visitor);
    DataLayoutMessage layout = data.getHeader().getMessageOfType(DataLayoutMessage.class);
    if (layout instanceof ChunkedDataLayoutMessage old) {
      if (old.getBTreeAddress() != Constants.UNDEFINED_ADDRESS) {
        index.visitTree(old.getBTreeAddress(), Integer.MAX_VALUE);
      }
    } else if (layout instanceof ChunkedDataLayoutMessageV4 recent
        && recent.getAddress() != Constants.UNDEFINED_ADDRESS) {
      index.visitVersion4(recent);
    }
  }

  /** Walks a B-tree of version 1, whose leaves have level 0. */
  private void visitTree(long address, int parentLevel) {
    int addressBytes = storage.getSizeOfOffsets();
    ByteBuffer head = storage.readBufferFromAddress(address, 8);
    Damage.requireSignature(head, "TREE");
    int level = Byte.toUnsignedInt(head.get(5));
    int entries = Short.toUnsignedInt(head.getShort(6));
    // An entry is a size, a filter mask, a corner with one spare number, and an address.
    int length = entries * (8 + 8 * (chunk.length + 1) + addressBytes);
    treeBytes += 8 + length;
    Damage.unless(level < parentLevel && treeBytes <= storage.size(), "a chunk index loops");
    ByteBuffer node = storage.readBufferFromAddress(address + 8 + 2L * addressBytes, length);
    for (int entry = 0; entry < entries; entry++) {
      int size = node.getInt();
      int skipped = node.getInt();
      long[] corner = new long[chunk.length];
      for (int d = 0; d < corner.length; d++) {
        corner[d] = node.getLong();
      }
      node.position(node.position() + 8);
      long child = Utils.readBytesAsUnsignedLong(node, addressBytes);
      if (level == 0) {
        visitor.accept(new StoredChunk(corner, child, size, skipped));
      } else {
        visitTree(child, level);
      }
    }
  }

  private void visitVersion4(ChunkedDataLayoutMessageV4 layout) {
    long address = layout.getAddress();
    switch (layout.getIndexingType()) {
      case ChunkedDataLayoutMessageV4.SINGLE_CHUNK_INDEX -> {
        boolean filtered = layout.isFilteredSingleChunk();
        visitor.accept(
            new StoredChunk(
                new long[chunk.length],
                address,
                filtered ? layout.getSizeOfFilteredSingleChunk() : chunkBytes,
                filtered ? bits(layout.getFilterMaskFilteredSingleChunk()) : 0));
      }
      case ChunkedDataLayoutMessageV4.IMPLICIT_INDEX -> visitEndToEnd(address);
      case ChunkedDataLayoutMessageV4.FIXED_ARRAY_INDEX ->
          new IndexArray(storage, this::visitEntry).visitFixed(address);
      case ChunkedDataLayoutMessageV4.EXTENSIBLE_ARRAY_INDEX ->
          new IndexArray(storage, this::visitEntry).visitExtensible(address);
      default -> {
        DatasetInfo info = new DatasetInfo(chunkBytes, data.getDimensionsAsLong(), chunk);
        for (Chunk found : new BTreeIndex(storage, address, info).getAllChunks()) {
          visitor.accept(
              new StoredChunk(
                  found.getChunkOffset(),
                  found.getAddress(),
                  found.getSize(),
                  bits(found.getFilterMask())));
        }
      }
    }
  }

  private static int bits(BitSet mask) {
    return mask.isEmpty() ? 0 : (int) mask.toLongArray()[0];
  }

  private void visitEndToEnd(long address) {
    long[] limits = data.getMaxSize();
    long count = 1;
    for (int d = 0; d < chunk.length; d++) {
      count = Math.multiplyExact(count, (limits[d] + chunk[d] - 1) / chunk[d]);
    }
    Damage.unless(count <= storage.size() / chunkBytes, "chunks lie outside the file");
    for (long number = 0; number < count; number++) {
      visitor.accept(new StoredChunk(corner(number), address + number * chunkBytes, chunkBytes, 0));
    }
  }

  /** An entry is an address, followed by a size and a filter mask if there are filters. */
  private void visitEntry(long number, ByteBuffer entry) {
    long address = Utils.readBytesAsUnsignedLong(entry, storage.getSizeOfOffsets());
    if (address == Constants.UNDEFINED_ADDRESS) {
      return;
    }
    boolean filtered = entry.hasRemaining();
    int size = filtered ? Utils.readBytesAsUnsignedInt(entry, entry.remaining() - 4) : chunkBytes;
    visitor.accept(new StoredChunk(corner(number), address, size, filtered ? entry.getInt() : 0));
  }

  /** Chunks are numbered within the largest shape allowed, with an unlimited dimension slowest. */
  private long[] corner(long number) {
    long[] limits = data.getMaxSize();
    long[] corner = new long[chunk.length];
    long rest = number;
    for (int d = chunk.length - 1; d >= 0; d--) {
      if (limits[d] >= 0) {
        long across = (limits[d] + chunk[d] - 1) / chunk[d];
        corner[d] = rest % across * chunk[d];
        rest /= across;
      }
    }
    for (int d = 0; d < chunk.length; d++) {
      if (limits[d] < 0) {
        corner[d] = rest * chunk[d];
      }
    }
    return corner;
  }
}
