package org.productgraph.io.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;

/** A UTF-8 writer for many short pieces, without the lock that each costs in a BufferedWriter. */
public final class TextBuffer extends Writer {
  private static final int FULL = 1 << 15;

  private final StringBuilder pending = new StringBuilder(FULL + 256);
  private final OutputStream out;

  public TextBuffer(OutputStream out) {
    this.out = out;
  }

  @Override
  public void write(int character) {
    pending.append((char) character);
  }

  @Override
  public void write(String text, int offset, int length) throws IOException {
    pending.append(text, offset, offset + length);
    drainIfFull();
  }

  @Override
  public void write(char[] characters, int offset, int length) throws IOException {
    pending.append(characters, offset, length);
    drainIfFull();
  }

  private void drainIfFull() throws IOException {
    if (pending.length() >= FULL
        && !Character.isHighSurrogate(pending.charAt(pending.length() - 1))) {
      flush();
    }
  }

  @Override
  public void flush() throws IOException {
    out.write(pending.toString().getBytes(UTF_8));
    pending.setLength(0);
  }

  @Override
  public void close() throws IOException {
    flush();
  }
}
