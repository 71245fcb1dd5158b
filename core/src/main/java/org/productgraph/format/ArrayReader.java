package org.productgraph.format;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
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

  /**
   * Lists the variables of a file that can hold several, with those that cannot be read. Each
   * readable one can be opened by giving its name as the argument "variable".
   *
   * @since 0.2.0
   */
  default List<Variable> variables(Path file) throws IOException {
    return List.of();
  }
}
