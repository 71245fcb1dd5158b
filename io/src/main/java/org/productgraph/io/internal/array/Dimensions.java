package org.productgraph.io.internal.array;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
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
  static Dimensions of(StoredArray array, CellOrder convention, ReadOptions options) {
    int[] sizes = sizes(array, options);
    List<String> names = options.values("dims");
    if (!array.dimensions().isEmpty() && options.values("shape").isEmpty()) {
      return NamedDimensions.of(array.dimensions(), convention, names, options.values("sample"));
    }
    int sample = sampleDimension(sizes.length, convention, names, options.values("sample"));
    int count = sizes.length - (sample < 0 ? 0 : 1);
    Require.that(count > 0, "The array's only dimension holds the samples, which leaves no axis.");
    Require.that(
        names.isEmpty() || names.size() == sizes.length || names.size() == count,
        "`withDims` gives %s, but the array is %s.",
        Text.count(names.size(), "name"),
        Text.sizes(sizes));
    Require.that(Set.copyOf(names).size() == names.size(), "`withDims` gives the same name twice.");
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

  private static int sampleDimension(
      int dimensions, CellOrder convention, List<String> names, List<String> sample) {
    if (sample.isEmpty()) {
      return dimensions < 3 ? -1 : convention == CellOrder.LAST_FASTEST ? 0 : dimensions - 1;
    }
    Require.that(
        sample.size() == 1,
        "In an array only one dimension can hold the samples; merge them with `withShape`.");
    int index = names.size() == dimensions ? names.indexOf(sample.get(0)) : -1;
    Require.that(
        index >= 0 || sample.get(0).equals("none"),
        "`withSample` '%s' is not a dimension. Name all %d with `withDims` and give `withSample`"
            + " one of those names, or 'none'.",
        sample.get(0),
        dimensions);
    return index;
  }
}
