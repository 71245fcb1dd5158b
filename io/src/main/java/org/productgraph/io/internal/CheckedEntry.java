package org.productgraph.io.internal;

import java.io.IOException;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.productgraph.internal.Require;
import org.productgraph.internal.Text;
import org.productgraph.run.Execution;

/** The bytes of a file in a zip, with the comparison of its checksum that Java leaves out. */
public final class CheckedEntry extends CheckedInputStream {
  private final ZipEntry entry;

  public CheckedEntry(ZipFile zip, ZipEntry entry) throws IOException {
    super(zip.getInputStream(entry), new CRC32());
    this.entry = entry;
  }

  @Override
  public int read(byte[] into, int offset, int length) throws IOException {
    Execution.checkInterrupted();
    int count = super.read(into, offset, length);
    if (count < 0) {
      Require.that(
          getChecksum().getValue() == entry.getCrc(),
          "The archive is damaged: the checksum of %s is wrong. Save or copy it again.",
          Text.quoted(entry.getName()));
    }
    return count;
  }
}
