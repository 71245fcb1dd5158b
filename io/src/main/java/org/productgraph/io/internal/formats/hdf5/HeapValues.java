package org.productgraph.io.internal.formats.hdf5;

import io.jhdf.GlobalHeap;
import io.jhdf.Utils;
import io.jhdf.storage.HdfBackingStorage;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.HashMap;
import java.util.Map;

/** Values of variable length, such as strings, which HDF5 keeps in heaps. */
public final class HeapValues {
  private final HdfBackingStorage storage;
  private final Map<Long, GlobalHeap> heaps = new HashMap<>();

  public HeapValues(HdfBackingStorage storage) {
    this.storage = storage;
  }

  /** Returns the bytes that a pointer leads to. It is a length, a heap and a place in that heap. */
  public ByteBuffer get(ByteBuffer pointer) {
    if (pointer.order(ByteOrder.LITTLE_ENDIAN).getInt() == 0) {
      return ByteBuffer.allocate(0);
    }
    long address = Utils.readBytesAsUnsignedLong(pointer, storage.getSizeOfOffsets());
    return heaps
        .computeIfAbsent(address, at -> new GlobalHeap(storage, at))
        .getObjectData(pointer.getInt())
        .order(ByteOrder.LITTLE_ENDIAN);
  }
}
