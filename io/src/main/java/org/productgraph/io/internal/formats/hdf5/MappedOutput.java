package org.productgraph.io.internal.formats.hdf5;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;

/** A new file that is written in any order, without a call to the system for each short run. */
final class MappedOutput {
  private static final int MAP_BYTES = 1 << 30;
  private static final int VALUES_PER_WRITE = 1 << 15;

  private final ByteBuffer[] maps;

  /**
   * Fills the file with copies of one value. That also claims its space, so a full disk is an
   * ordinary error here, not a fault in the map.
   */
  MappedOutput(FileChannel file, long length, byte[] fill) throws IOException {
    ByteBuffer block =
        ByteBuffer.allocate((int) Math.min(length, VALUES_PER_WRITE * (long) fill.length));
    while (block.hasRemaining()) {
      block.put(fill);
    }
    for (long done = 0; done < length; done += block.limit()) {
      block.clear().limit((int) Math.min(block.capacity(), length - done));
      while (block.hasRemaining()) {
        file.write(block);
      }
    }
    maps = new ByteBuffer[(int) ((length + MAP_BYTES - 1) / MAP_BYTES)];
    for (int k = 0; k < maps.length; k++) {
      long from = (long) k * MAP_BYTES;
      maps[k] = file.map(FileChannel.MapMode.READ_WRITE, from, Math.min(MAP_BYTES, length - from));
    }
  }

  void put(long position, byte[] bytes, int offset, int length) {
    for (int done = 0; done < length; ) {
      int at = (int) ((position + done) % MAP_BYTES);
      int run = Math.min(length - done, MAP_BYTES - at);
      maps[(int) ((position + done) / MAP_BYTES)].put(at, bytes, offset + done, run);
      done += run;
    }
  }
}
