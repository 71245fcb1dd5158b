package org.productgraph.signal;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.IntBinaryOperator;
import org.productgraph.internal.Shape;
import org.productgraph.internal.Text;
import org.productgraph.internal.Vectors;
import org.productgraph.run.Execution;
import org.productgraph.run.InvalidInputException;

/**
 * Removes the effect of totals from counts. Where one sample was sequenced more deeply than
 * another, all its counts are higher, and unrelated nodes seem to rise and fall together.
 *
 * <p>A count x becomes ln(1 + x t / T), where T is the total that it belongs to and t is the median
 * total. Gaps stay gaps and add nothing to a total, and the counts of a total of zero become gaps.
 * The totals take one pass over the signals; nothing else is copied.
 *
 * @since 0.3.0
 */
public final class Counts {
  private Counts() {}

  /**
   * Returns counts of which each sample has its own total.
   *
   * @throws InvalidInputException if a count is negative or infinite, or all are zero
   * @throws CancellationException if the thread is interrupted
   */
  public static Signals perSample(Signals counts) {
    return normalized(counts, counts.samples(), (sample, cell) -> sample);
  }

  /**
   * Returns counts of which each node of an axis, such as each cell of cells by genes, has its own
   * total.
   *
   * @throws InvalidInputException as {@link #perSample} does, or if there is no such axis
   * @throws CancellationException if the thread is interrupted
   */
  public static Signals perNode(Signals counts, String axis) {
    int m = Axes.indexOf(axis, counts.axes());
    Shape shape = Axes.shape(counts.axes());
    return normalized(counts, shape.size(m), (sample, cell) -> shape.coordinate(cell, m));
  }

  private static Signals normalized(Signals counts, int members, IntBinaryOperator member) {
    double[] totals = totals(counts, members, member);
    double typical = Vectors.positiveMedian(totals);
    if (typical == 0) {
      throw new InvalidInputException(
          "Every count is zero or a gap; there is nothing to learn from.");
    }
    double[] factors =
        Arrays.stream(totals).map(total -> total > 0 ? typical / total : Double.NaN).toArray();
    int cells = counts.cells();
    return new Signals() {
      @Override
      public List<Axis> axes() {
        return counts.axes();
      }

      @Override
      public int samples() {
        return counts.samples();
      }

      @Override
      public void read(int sample, double[] into, int offset) {
        counts.read(sample, into, offset);
        for (int cell = 0; cell < cells; cell++) {
          double factor = factors[member.applyAsInt(sample, cell)];
          into[offset + cell] = Math.log1p(into[offset + cell] * factor);
        }
      }
    };
  }

  private static double[] totals(Signals counts, int members, IntBinaryOperator member) {
    double[] totals = new double[members];
    double[] values = new double[counts.cells()];
    for (int sample = 0; sample < counts.samples(); sample++) {
      Execution.checkInterrupted();
      counts.read(sample, values, 0);
      Axes.checkAndCountGaps(counts.axes(), sample, values, 0, values.length);
      for (int cell = 0; cell < values.length; cell++) {
        double value = values[cell];
        if (value < 0) {
          throw new InvalidInputException(
              Text.format(
                  "The value at %s is %s, which is no count. Leave out `Counts` or, if it marks a"
                      + " gap, use `NaN, or withMissing(\"%2$s\") for a file`.",
                  Axes.place(counts.axes(), sample, cell), Text.exact(value)));
        }
        totals[member.applyAsInt(sample, cell)] += Double.isNaN(value) ? 0 : value;
      }
    }
    return totals;
  }
}
