package org.productgraph.io.internal.array;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.productgraph.format.StoredArray;
import org.productgraph.graph.CellOrder;
import org.productgraph.internal.Require;
import org.productgraph.internal.Text;
import org.productgraph.io.options.ReadOptions;
import org.productgraph.signal.Axis;

/**
 * What each dimension of an array means.
 *
 * @param sizes the sizes, after any reshaping
 * @param sample the dimension that holds the samples, or -1 for a single sample
 * @param axes the other dimensions, in order; without those of length 1 if the file names them
 * @param named whether these are the dimensions that the file names and labels
 */
@SuppressWarnings("ArrayRecordComponent")
record Dimensions(int[] sizes, int sample, List<Axis> axes, boolean named) {
  Dimensions {
    Require.that(
        !axes.isEmpty(), "The array's only dimension holds the samples, which leaves no axis.");
  }

  static Dimensions of(StoredArray array, CellOrder convention, ReadOptions options) {
    int[] sizes = sizes(array, options);
    List<String> names = options.values("dims");
    Require.that(Set.copyOf(names).size() == names.size(), "`withDims` gives the same name twice.");
    Require.that(
        options.values("sample").size() <= 1,
        "In an array only one dimension can hold the samples; merge them with `withShape`.");
    Optional<String> named = options.values("sample").stream().findFirst();
    if (!array.dimensions().isEmpty() && options.values("shape").isEmpty()) {
      return NamedDimensions.of(array.dimensions(), convention, names, named);
    }
    int sample =
        named.isEmpty()
            ? usualSample(IntStream.range(0, sizes.length).boxed().toList(), convention)
            : namedSample(sizes.length, names, named.get());
    int count = sizes.length - (sample < 0 ? 0 : 1);

    Require.that(
        names.isEmpty() || names.size() == sizes.length || names.size() == count,
        "`withDims` gives %s, but the array is %s.",
        Text.count(names.size(), "name"),
        Text.sizes(sizes));
    List<Axis> axes = new ArrayList<>();
    for (int d = 0; d < sizes.length; d++) {
      if (d != sample) {
        String name =
            names.isEmpty()
                ? "axis" + (axes.size() + 1)
                : names.get(names.size() == count ? axes.size() : d);
        axes.add(Axis.of(name, sizes[d]));
      }
    }
    return new Dimensions(sizes, sample, List.copyOf(axes), false);
  }

  private static int[] sizes(StoredArray array, ReadOptions options) {
    int[] stored = array.shape();
    Require.that(stored.length > 0, "The file holds a single number, not an array.");
    Require.that(
        Arrays.stream(stored).allMatch(size -> size > 0),
        "The array is empty: it is %s.",
        Text.sizes(stored));
    if (options.values("shape").isEmpty()) {
      return stored;
    }
    int[] sizes = options.values("shape").stream().mapToInt(Integer::parseInt).toArray();
    double count = Arrays.stream(sizes).asDoubleStream().reduce(1, (a, b) -> a * Math.max(0, b));
    Require.that(
        count == (double) array.length(),
        "`withShape` %s has %,.0f values, but the array is %s and has %,d.",
        Text.sizes(sizes),
        count,
        Text.sizes(stored),
        array.length());
    return sizes;
  }

  /** Of three or more dimensions, the slowest holds the samples. */
  static int usualSample(List<Integer> dimensions, CellOrder convention) {
    if (dimensions.size() < 3) {
      return -1;
    }
    return dimensions.get(convention == CellOrder.LAST_FASTEST ? 0 : dimensions.size() - 1);
  }

  private static int namedSample(int dimensions, List<String> names, String sample) {
    int index = names.size() == dimensions ? names.indexOf(sample) : -1;
    Require.that(
        index >= 0 || sample.equals("none"),
        "`withSample` '%s' is not a dimension. Name all %d with `withDims` and give `withSample`"
            + " one of those names, or 'none'.",
        sample,
        dimensions);
    return index;
  }
}
