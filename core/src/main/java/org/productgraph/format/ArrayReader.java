package org.productgraph.format;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.productgraph.graph.CellOrder;
import org.productgraph.plugin.Arguments;
import org.productgraph.run.InvalidInputException;

/**
 * The extension point for formats that hold numeric arrays.
 *
 * @since 0.1.0
 */
public interface ArrayReader extends FormatReader {
  /**
   * Opens the array that the file holds, or that the arguments pick.
   *
   * @throws IOException if the file cannot be read, or is damaged
   * @throws InvalidInputException if the arguments pick no array that can be read
   */
  StoredArray open(Path file, Arguments arguments) throws IOException;

  /**
   * Returns the order of cells in the tool that the format comes from. It decides how an array is
   * reshaped, and which dimension holds the samples by default: the slowest, which is the first for
   * NumPy and the last for MATLAB.
   */
  CellOrder convention();

  /**
   * Lists the variables of a file that can hold several, with those that cannot be read. Each
   * readable one can be opened by giving its name as the argument "variable".
   *
   * @throws IOException if the file cannot be read, or is damaged
   * @since 0.2.0
   */
  default List<Variable> variables(Path file) throws IOException {
    return List.of();
  }
}
