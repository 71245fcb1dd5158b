package org.productgraph.internal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.apache.commons.numbers.arrays.Selection;

/** Arithmetic on plain arrays. */
public final class Vectors {
  /** The doubles that are fetched from memory together. */
  private static final int CACHE_LINE = 8;

  private Vectors() {}

  public static double dot(double[] x, double[] y) {
    double sum = 0;
    for (int i = 0; i < x.length; i++) {
      sum += x[i] * y[i];
    }
    return sum;
  }

  public static double sum(double[] x) {
    double sum = 0;
    for (double value : x) {
      sum += value;
    }
    return sum;
  }

  /** Adds {@code factor * x} to y. */
  public static void add(double[] y, double factor, double[] x) {
    for (int i = 0; i < y.length; i++) {
      y[i] += factor * x[i];
    }
  }

  /** Multiplies x in place and returns it. */
  public static double[] scale(double[] x, double factor) {
    for (int i = 0; i < x.length; i++) {
      x[i] *= factor;
    }
    return x;
  }

  public static double[] filled(int length, double value) {
    double[] x = new double[length];
    Arrays.fill(x, value);
    return x;
  }

  public static double squaredDistance(double[] x, double[] y) {
    double sum = 0;
    for (int i = 0; i < x.length; i++) {
      sum += (x[i] - y[i]) * (x[i] - y[i]);
    }
    return sum;
  }

  /** Returns the products of each entry of x with each entry of y, y fastest. */
  public static double[] kronecker(double[] x, double[] y) {
    double[] product = new double[x.length * y.length];
    Arrays.setAll(product, k -> x[k / y.length] * y[k % y.length]);
    return product;
  }

  /** Returns some arrays end to end. */
  public static double[] joined(double[]... parts) {
    double[] joined = new double[Arrays.stream(parts).mapToInt(part -> part.length).sum()];
    int start = 0;
    for (double[] part : parts) {
      System.arraycopy(part, 0, joined, start, part.length);
      start += part.length;
    }
    return joined;
  }

  public static double[][] copy(double[][] rows) {
    return Arrays.stream(rows).map(double[]::clone).toArray(double[][]::new);
  }

  public static double[][] transpose(double[][] rows) {
    return columns(rows, rows.length, 0, rows.length == 0 ? 0 : rows[0].length);
  }

  /** Returns the columns in [from, to) of a matrix's first {@code count} rows. */
  public static double[][] columns(double[][] rows, int count, int from, int to) {
    double[][] columns = new double[to - from][count];
    for (int first = from; first < to; first += CACHE_LINE) {
      int end = Math.min(to, first + CACHE_LINE);
      for (int i = 0; i < count; i++) {
        double[] row = rows[i];
        for (int j = first; j < end; j++) {
          columns[j - from][i] = row[j];
        }
      }
    }
    return columns;
  }

  /** Returns the indices that put the values in ascending order, ties by index. */
  public static int[] order(double[] values) {
    return IntStream.range(0, values.length)
        .boxed()
        .sorted(Comparator.comparingDouble(i -> values[i]))
        .mapToInt(Integer::intValue)
        .toArray();
  }

  /** Returns the median of the values above zero, or 0 if there is none. */
  public static double positiveMedian(double[] values) {
    double[] positive = Arrays.stream(values).filter(value -> value > 0).toArray();
    return positive.length == 0 ? 0 : select(positive, (positive.length - 1) / 2);
  }

  public static double largestMagnitude(double[] x) {
    double largest = 0;
    for (double value : x) {
      largest = Math.max(largest, Math.abs(value));
    }
    return largest;
  }

  /** Returns the value that would be at an index if the array were sorted, reordering it. */
  public static double select(double[] values, int index) {
    Selection.select(values, index);
    return values[index];
  }

  /** Returns up to {@code most} of the numbers below a size, evenly spaced from 0 on. */
  public static int[] spread(int size, int most) {
    int[] picked = new int[Math.min(size, most)];
    Arrays.setAll(picked, k -> (int) ((long) k * size / picked.length));
    return picked;
  }
}
