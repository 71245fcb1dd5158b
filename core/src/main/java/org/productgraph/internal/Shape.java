package org.productgraph.internal;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToIntFunction;

/** The index arithmetic of an array stored with its last axis fastest. */
public final class Shape {
  private final int[] sizes;
  private final int[] strides;
  private final int cells;

  public Shape(int... sizes) {
    Require.that(sizes.length > 0, "There must be at least one axis.");
    this.sizes = sizes.clone();
    strides = new int[sizes.length];
    long product = 1;
    for (int axis = sizes.length - 1; axis >= 0; axis--) {
      strides[axis] = (int) product;
      product *= Require.atLeastOne("The size of an axis", sizes[axis]);
      Require.that(
          product <= Memory.LONGEST_ARRAY,
          "Axes of sizes %s make %,.0f cells in each sample, and the limit is %,d. Is one of them"
              + " an id rather than an axis?",
          Arrays.toString(sizes),
          Arrays.stream(sizes).asDoubleStream().reduce(1, (a, b) -> a * b),
          Memory.LONGEST_ARRAY);
    }
    cells = (int) product;
  }

  /** Returns the shape with one axis for each of some things, such as axes or graphs. */
  public static <T> Shape of(List<? extends T> axes, ToIntFunction<T> size) {
    return new Shape(axes.stream().mapToInt(size).toArray());
  }

  public int axes() {
    return sizes.length;
  }

  public int size(int axis) {
    return sizes[axis];
  }

  public int stride(int axis) {
    return strides[axis];
  }

  public int cells() {
    return cells;
  }

  /** Returns the number of fibres along an axis in one array. */
  public int fibres(int axis) {
    return cells / sizes[axis];
  }

  /** Returns the first cell of a fibre. The numbering runs on through arrays stored end to end. */
  public int fibreStart(int axis, int fibre) {
    int stride = strides[axis];
    return fibre / stride * stride * sizes[axis] + fibre % stride;
  }

  /** Returns a cell's position along an axis. */
  public int coordinate(int cell, int axis) {
    return cell / strides[axis] % sizes[axis];
  }

  /** Returns, for each cell, the sum over the axes of {@code terms[axis][coordinate]}. */
  public double[] outerSum(double[][] terms) {
    double[] sums = {0};
    for (double[] term : terms) {
      double[] wider = new double[sums.length * term.length];
      for (int outer = 0; outer < sums.length; outer++) {
        for (int i = 0; i < term.length; i++) {
          wider[outer * term.length + i] = sums[outer] + term[i];
        }
      }
      sums = wider;
    }
    return sums;
  }

  /** Returns, for each position along an axis, the sum of the cells there. */
  public double[] sumsAlong(int axis, double[] values) {
    double[] sums = new double[sizes[axis]];
    for (int cell = 0; cell < cells; ) {
      for (int i = 0; i < sums.length; i++) {
        double sum = sums[i];
        for (int end = cell + strides[axis]; cell < end; cell++) {
          sum += values[cell];
        }
        sums[i] = sum;
      }
    }
    return sums;
  }
}
