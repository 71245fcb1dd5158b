package org.productgraph.internal;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.productgraph.run.InvalidInputException;

/** Checks of values that come from callers. */
public final class Require {
  private Require() {}

  /** Returns the value if it is finite and above zero. */
  public static double positive(String what, double value) {
    that(
        value > 0 && Double.isFinite(value),
        "%s must be a positive number, not %s.",
        what,
        Text.number(value));
    return value;
  }

  /** Returns the value if it is finite and not below zero. */
  public static double nonNegative(String what, double value) {
    that(
        value >= 0 && Double.isFinite(value),
        "%s must be zero or a positive number, not %s.",
        what,
        Text.number(value));
    return value;
  }

  /** Returns the position of an axis among the names, if it is there. */
  public static int axis(String name, List<String> names) {
    that(names.contains(name), "There is no axis '%s'. The axes are %s.", name, Text.quoted(names));
    return names.indexOf(name);
  }

  /** Throws if two axes have the same name. */
  public static void distinctAxes(List<String> names) {
    Set<String> seen = new HashSet<>();
    names.forEach(name -> that(seen.add(name), "Two axes are named '%s'.", name));
  }

  /** Throws unless a graph of some size can have this edge. A weight of zero stands for none. */
  public static void edge(int size, int first, int second, double weight) {
    if (first == second || Math.min(first, second) < 0 || Math.max(first, second) >= size) {
      throw new InvalidInputException(
          Text.format(
              "(%d, %d) is not a pair of different nodes from 0 to %d.", first, second, size - 1));
    }
    if (!(weight >= 0) || Double.isInfinite(weight)) {
      throw new InvalidInputException(
          Text.format(
              "The edge (%d, %d) has weight %s; weights must be finite and not negative.",
              first, second, weight));
    }
  }

  /** Throws unless a vector has one value for each node of a graph. */
  public static void onePerNode(int values, int nodes) {
    that(values == nodes, "The vector has %d values, but the graph has %d nodes.", values, nodes);
  }

  /** Returns the value if it is 1 or more. */
  public static int atLeastOne(String what, int value) {
    that(value >= 1, "%s must be at least 1, not %d.", what, value);
    return value;
  }

  /**
   * Throws an {@link InvalidInputException} with a formatted message unless the condition holds.
   */
  public static void that(boolean condition, String pattern, @Nullable Object... values) {
    if (!condition) {
      throw new InvalidInputException(Text.format(pattern, values));
    }
  }
}
