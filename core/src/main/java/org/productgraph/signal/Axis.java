package org.productgraph.signal;

import java.io.Serializable;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.productgraph.internal.Require;
import org.productgraph.internal.Text;
import org.productgraph.run.InvalidInputException;

/**
 * A named dimension of the data, such as "station", whose positions are the nodes of one graph.
 * Nodes are numbered from 0, and each has a label. Immutable.
 *
 * @since 0.1.0
 */
public final class Axis implements Serializable {
  private static final long serialVersionUID = 1;

  private final String name;
  private final int size;

  /** Empty when the nodes are simply numbered. */
  private final List<String> labels;

  private Axis(String name, int size, List<String> labels) {
    Require.that(!name.isBlank(), "An axis needs a name.");
    Require.that(size >= 1, "Axis '%s' has no nodes.", name);
    this.name = name;
    this.size = size;
    this.labels = labels;
  }

  /**
   * Returns an axis whose nodes are labelled "0", "1" and so on.
   *
   * @throws InvalidInputException if the name is blank, or the size is below 1
   */
  public static Axis of(String name, int size) {
    return new Axis(name, size, List.of());
  }

  /**
   * Returns an axis with these node labels, which must differ from each other.
   *
   * @throws InvalidInputException if the name is blank, there is no label, or one is repeated
   */
  public static Axis of(String name, List<String> labels) {
    Set<String> seen = new HashSet<>();
    for (String label : labels) {
      Require.that(seen.add(label), "Axis '%s' has two nodes labelled '%s'.", name, label);
    }
    return new Axis(name, labels.size(), List.copyOf(labels));
  }

  /** Returns the name. */
  public String name() {
    return name;
  }

  /** Returns the number of nodes. */
  public int size() {
    return size;
  }

  /**
   * Returns the label of a node.
   *
   * @throws IndexOutOfBoundsException if there is no such node
   */
  public String label(int node) {
    return labels.isEmpty() ? Integer.toString(Objects.checkIndex(node, size)) : labels.get(node);
  }

  /** Returns the labels in node order. */
  public List<String> labels() {
    return labels.isEmpty() ? IntStream.range(0, size).mapToObj(this::label).toList() : labels;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Axis axis && name.equals(axis.name) && labels().equals(axis.labels());
  }

  @Override
  public int hashCode() {
    return 31 * name.hashCode() + size;
  }

  @Override
  public String toString() {
    return name + " (" + Text.count(size, "node") + ")";
  }
}
