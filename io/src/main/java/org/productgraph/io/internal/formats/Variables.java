package org.productgraph.io.internal.formats;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.productgraph.internal.Require;
import org.productgraph.internal.Text;
import org.productgraph.plugin.Arguments;
import org.productgraph.plugin.Parameter;

/** Picks one of the arrays in a file that can hold several. */
final class Variables {
  static final Parameter VARIABLE =
      Parameter.optional("variable", "the array to read, if there are several");

  private Variables() {}

  /**
   * Returns the variable that was asked for, or else the only one that is more than a scalar.
   *
   * @param numeric the shapes of the numeric variables, by name
   */
  static String choose(Map<String, int[]> numeric, Arguments arguments) {
    Require.that(
        !numeric.isEmpty(),
        "The file holds no numeric array. Structs, cells, tables and objects are not read; save the"
            + " data as a plain array.");
    String list =
        numeric.entrySet().stream()
            .map(entry -> entry.getKey() + " (" + Text.sizes(entry.getValue()) + ")")
            .collect(Collectors.joining(", "));
    if (arguments.has("variable")) {
      String name = arguments.text("variable");
      Require.that(
          numeric.containsKey(name),
          "There is no numeric variable '%s'. Give `withReaderArgument(\"variable\", ...)` one of:"
              + " %s.",
          name,
          list);
      return name;
    }
    List<String> arrays =
        numeric.entrySet().stream()
            .filter(entry -> Arrays.stream(entry.getValue()).anyMatch(size -> size > 1))
            .map(Map.Entry::getKey)
            .toList();
    Require.that(
        arrays.size() == 1,
        "Choose an array with `withReaderArgument(\"variable\", ...)`: %s.",
        list);
    return arrays.get(0);
  }
}
