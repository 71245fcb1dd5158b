package org.productgraph.format;

import org.productgraph.plugin.Provider;

/**
 * What the readers of tables and of arrays have in common. Implement {@link TableReader} or {@link
 * ArrayReader}. A reader's parameters are given with {@code ReadOptions.withReaderArgument}.
 *
 * @since 0.1.0
 */
public interface FormatReader extends Provider {
  /**
   * Returns whether a file is in this format.
   *
   * @param name the file's name in lower case, without any ".gz"
   * @param head its first few thousand bytes, after decompression
   */
  boolean recognises(String name, byte[] head);
}
