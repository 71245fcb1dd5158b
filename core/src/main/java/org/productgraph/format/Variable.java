package org.productgraph.format;

import java.util.Arrays;
import java.util.List;

/**
 * One of the named things in a file that can hold several arrays.
 *
 * @param name its name; one inside a struct or group is {@code GROUP.NAME}
 * @param type what it holds, such as "float32", "sparse float64" or "cell array"
 * @param shape the sizes of its dimensions; empty if it has none, or they are not known
 * @param readable whether it is an array of real numbers that the reader can open
 * @since 0.2.0
 */
public record Variable(String name, String type, List<Integer> shape, boolean readable) {
  /** Copies the shape. */
  public Variable {
    shape = List.copyOf(shape);
  }

  /** Returns a variable that can be read. */
  public static Variable of(String name, String type, int... shape) {
    return new Variable(name, type, Arrays.stream(shape).boxed().toList(), true);
  }

  /** Returns a variable that cannot be read, because of its type. */
  public static Variable skipped(String name, String type, int... shape) {
    return new Variable(name, type, Arrays.stream(shape).boxed().toList(), false);
  }

  /** Returns the number of its values. */
  public double size() {
    return shape.stream().mapToDouble(Integer::doubleValue).reduce(1, (a, b) -> a * b);
  }
}
