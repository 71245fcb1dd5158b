package org.productgraph.io.internal.array;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.productgraph.graph.CellOrder;
import org.productgraph.internal.Require;
import org.productgraph.internal.Text;
import org.productgraph.signal.Axis;

/** Chooses the axes and the samples among dimensions that a file has named. */
final class NamedDimensions {
  private NamedDimensions() {}

  /**
   * Returns what the dimensions mean. One of length 1, such as a single level, is no axis.
   *
   * @param names new names: for all dimensions, for those longer than 1, or for the axes
   * @param sample the old or the new name of the dimension that holds the samples, or "none"
   */
  static Dimensions of(
      List<Axis> stored, CellOrder convention, List<String> names, Optional<String> sample) {
    int[] sizes = stored.stream().mapToInt(Axis::size).toArray();
    List<Integer> all = IntStream.range(0, sizes.length).boxed().toList();
    List<Integer> longer = all.stream().filter(d -> sizes[d] > 1).toList();
    Require.that(!longer.isEmpty(), "The variable holds a single number, not an array.");

    List<Integer> renamed = names.size() == all.size() ? all : longer;
    int sampleDimension =
        sample.isEmpty()
            ? Dimensions.usualSample(longer, convention)
            : namedSample(
                stored, sample.get(), names.size() == renamed.size() ? names : List.of(), renamed);
    List<Integer> kept = longer.stream().filter(d -> d != sampleDimension).toList();

    List<Integer> targets = names.size() == renamed.size() ? renamed : kept;
    Require.that(
        names.isEmpty() || names.size() == targets.size(),
        "`withDims` gives %s, but the array has the dimensions %s.",
        Text.count(names.size(), "name"),
        listed(stored));
    List<Axis> axes = new ArrayList<>();
    for (int d : kept) {
      Axis axis = stored.get(d);
      axes.add(names.isEmpty() ? axis : Axis.of(names.get(targets.indexOf(d)), axis.labels()));
    }
    return new Dimensions(sizes, sampleDimension, List.copyOf(axes), true);
  }

  private static int namedSample(
      List<Axis> stored, String name, List<String> names, List<Integer> renamed) {
    if (names.contains(name)) {
      return renamed.get(names.indexOf(name));
    }
    int dimension = stored.stream().map(Axis::name).toList().indexOf(name);
    Require.that(
        dimension >= 0 || name.equals("none"),
        "`withSample` %s is not a dimension. Give it one of %s, or 'none'.",
        Text.quoted(name),
        listed(stored));
    return dimension;
  }

  private static String listed(List<Axis> dimensions) {
    return dimensions.stream()
        .map(axis -> Text.format("%s (%,d)", Text.quoted(axis.name()), axis.size()))
        .collect(Collectors.joining(", "));
  }
}
