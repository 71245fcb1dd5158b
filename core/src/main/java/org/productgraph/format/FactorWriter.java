package org.productgraph.format;

import java.io.IOException;
import java.io.Writer;
import java.util.Optional;
import org.productgraph.Factor;
import org.productgraph.plugin.Provider;

/**
 * The extension point for the files that a result has for each axis.
 *
 * @since 0.1.0
 */
public interface FactorWriter extends Provider {
  /**
   * Returns what follows the axis's name and a dot in the file's name, or nothing to write no file.
   */
  Optional<String> suffix(Factor factor);

  /**
   * Writes the file, which is stored as UTF-8.
   *
   * @throws IOException if the writer fails
   */
  void write(Factor factor, Writer out) throws IOException;
}
