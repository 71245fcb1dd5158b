package org.productgraph.format;

import java.io.IOException;
import java.nio.file.Path;
import org.productgraph.graph.CellOrder;
import org.productgraph.plugin.Arguments;

/** The extension point for formats that hold numeric arrays. */
public interface ArrayReader extends FormatReader {
  /** Opens the array that the file holds, or that the arguments pick. */
  StoredArray open(Path file, Arguments arguments) throws IOException;

  /**
   * Returns the order in which the format's home tool reshapes. Samples are by default the slowest
   * dimension in this order: the first for NumPy, the last for MATLAB.
   */
  CellOrder convention();
}
