package org.productgraph.io.internal.formats.hdf5;

import io.jhdf.exceptions.HdfException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;

/** Checks whose failure means that a file is damaged. They fail as jHDF's own checks do. */
public final class Damage {
  private Damage() {}

  public static void unless(boolean sound, String finding) {
    if (!sound) {
      throw new HdfException(finding);
    }
  }

  static void requireSignature(ByteBuffer block, String signature) {
    unless(
        block.slice(0, 4).equals(ByteBuffer.wrap(signature.getBytes(StandardCharsets.US_ASCII))),
        "a block of a chunk index lacks its signature");
  }
}
