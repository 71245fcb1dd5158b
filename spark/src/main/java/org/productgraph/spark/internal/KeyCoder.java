package org.productgraph.spark.internal;

import java.io.Serializable;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.productgraph.io.internal.Labels;
import org.productgraph.run.InvalidInputException;

/**
 * Turns the cells of a key column into nodes, on the executors.
 *
 * @param name the name of the axis or sample key
 * @param nodes the labels of the nodes; empty for a sample key whose values were not listed
 * @param positions the node of each spelling in the column
 */
record KeyCoder(String name, List<String> nodes, Map<String, Integer> positions)
    implements Serializable {
  static String checked(@Nullable String cell, String name) {
    if (cell == null || Labels.trim(cell).isEmpty()) {
      throw new InvalidInputException(
          "A row has no '" + name + "'. Fill it in, or filter such rows out.");
    }
    return cell;
  }

  int node(@Nullable String cell) {
    Integer node = positions.get(cell);
    if (node == null) {
      throw new InvalidInputException(
          "The table changed while it was being read: '"
              + name
              + "' has a new value. Cache it or write it out first.");
    }
    return node;
  }

  String label(@Nullable String cell) {
    return nodes.isEmpty() ? Labels.identity(checked(cell, name)) : nodes.get(node(cell));
  }
}
