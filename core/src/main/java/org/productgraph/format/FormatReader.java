package org.productgraph.format;

import org.productgraph.plugin.Provider;

/** A reader of one file format. Its parameters are the input options of the same names. */
public interface FormatReader extends Provider {
  /**
   * Returns whether a file is in this format.
   *
   * @param name the file's name in lower case, without any ".gz"
   * @param head its first few thousand bytes, after decompression
   */
  boolean recognises(String name, byte[] head);
}
