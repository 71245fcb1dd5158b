package org.productgraph.solvers.internal.restore.data;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.productgraph.restore.Readings;

/**
 * An array seen as lines of equal length, such as one line of days and hours for each station. Some
 * dimensions run along the lines, and the others tell the lines apart.
 */
public final class Lines {
  private final int[] starts;
  private final int[] offsets;

  /** The dimensions along the lines keep their order, except that one may be made the fastest. */
  public Lines(Readings readings, IntPredicate along, int fastest) {
    int count = readings.dimensions().size();
    starts = cells(readings, IntStream.range(0, count).filter(along.negate()));
    IntStream slower = IntStream.range(0, count).filter(d -> d != fastest);
    offsets =
        cells(
            readings,
            IntStream.concat(slower, IntStream.of(fastest)).filter(d -> d >= 0).filter(along));
  }

  private static int[] cells(Readings readings, IntStream dimensions) {
    int[] cells = {0};
    for (int dimension : dimensions.toArray()) {
      int size = readings.size(dimension);
      int stride = readings.stride(dimension);
      int[] slower = cells;
      cells = new int[slower.length * size];
      Arrays.setAll(cells, k -> slower[k / size] + k % size * stride);
    }
    return cells;
  }

  public int count() {
    return starts.length;
  }

  public int length() {
    return offsets.length;
  }

  public int cell(int line, int step) {
    return starts[line] + offsets[step];
  }

  /** Returns the readings of a line, without its gaps. */
  public Line line(Readings readings, int line) {
    int[] steps = new int[offsets.length];
    double[] values = new double[offsets.length];
    int count = 0;
    for (int step = 0; step < offsets.length; step++) {
      steps[count] = step;
      values[count] = readings.get(cell(line, step));
      count += Double.isNaN(values[count]) ? 0 : 1;
    }
    return new Line(Arrays.copyOf(steps, count), Arrays.copyOf(values, count));
  }

  /**
   * The readings of one line.
   *
   * @param steps where they lie, in ascending order
   * @param values what they are
   */
  @SuppressWarnings("ArrayRecordComponent")
  public record Line(int[] steps, double[] values) {
    public int size() {
      return steps.length;
    }

    /** Returns this line without some successive readings. */
    public Line without(int from, int to) {
      int[] kept = IntStream.range(0, size()).filter(k -> k < from || k >= to).toArray();
      return new Line(
          Arrays.stream(kept).map(k -> steps[k]).toArray(),
          Arrays.stream(kept).mapToDouble(k -> values[k]).toArray());
    }
  }
}
