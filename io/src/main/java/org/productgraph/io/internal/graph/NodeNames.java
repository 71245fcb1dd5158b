package org.productgraph.io.internal.graph;

import ch.randelshofer.fastdoubleparser.JavaDoubleParser;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.productgraph.internal.Text;
import org.productgraph.io.internal.Labels;
import org.productgraph.run.InvalidInputException;
import org.productgraph.signal.Axis;

/** Finds the node that an edge list's cell names. */
public final class NodeNames {
  private final int size;
  private final @Nullable Axis axis;
  private final Map<String, Integer> byLabel = new HashMap<>();

  private NodeNames(int size, @Nullable Axis axis) {
    this.size = size;
    this.axis = axis;
  }

  public static NodeNames of(Axis axis) {
    NodeNames names = new NodeNames(axis.size(), axis);
    for (int node = 0; node < axis.size(); node++) {
      names.byLabel.put(Labels.identity(axis.label(node)), node);
    }
    return names;
  }

  public static NodeNames numbered(int size) {
    return new NodeNames(size, null);
  }

  public int size() {
    return size;
  }

  boolean areNumbers() {
    return axis == null;
  }

  /** Returns the node, or -1 if the text names none. A number may be one past the last node. */
  public int find(String text) {
    if (axis != null) {
      String label = Labels.identity(text);
      return byLabel.getOrDefault(label, byLabel.getOrDefault(Labels.restore(label), -1));
    }
    try {
      double number = JavaDoubleParser.parseDouble(text);
      return number >= 0 && number <= size && number == Math.rint(number) ? (int) number : -1;
    } catch (NumberFormatException e) {
      return -1;
    }
  }

  int require(String text, long line) {
    int node = find(text);
    if (node < 0) {
      throw new InvalidInputException(
          axis == null
              ? Text.format(
                  "Line %d has the node %s, but the sizes multiply to %,d nodes, numbered from 0 or"
                      + " from 1. Check `the size given to GraphFile.read`.",
                  line, Text.quoted(text), size)
              : Text.format(
                  "Line %d has the node %s, which axis '%s' does not. Its nodes are %s.",
                  line, Text.quoted(text), axis.name(), Text.quoted(axis.labels())));
    }
    return node;
  }

  String label(int node) {
    return axis == null ? Integer.toString(node) : Text.quoted(axis.label(node));
  }
}
