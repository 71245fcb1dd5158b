package org.productgraph.solvers.internal.restore.data;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.DoubleStream;
import org.productgraph.internal.Text;
import org.productgraph.solvers.options.FillScale;

/**
 * A scale for readings that are never negative, with the way back.
 *
 * @param kind any but {@link FillScale#AUTO}
 * @param offset what is added before a logarithm is taken
 * @param highest the most that the way back returns, since it magnifies any overshoot
 */
public record WorkScale(FillScale kind, double offset, double highest) {
  public static final WorkScale PLAIN = new WorkScale(FillScale.PLAIN, 0, Double.POSITIVE_INFINITY);

  /** Enough readings to place their lowest percentile. */
  private static final int MOST_SORTED = 100_000;

  /** Fits a scale to some samples. */
  public static WorkScale of(FillScale kind, double[][] samples) {
    DoubleSummaryStatistics all = positive(samples).summaryStatistics();
    if (kind == FillScale.PLAIN || all.getCount() == 0) {
      return PLAIN;
    }
    long step = 1 + all.getCount() / MOST_SORTED;
    AtomicLong seen = new AtomicLong();
    double[] sorted = positive(samples).filter(x -> seen.getAndIncrement() % step == 0).toArray();
    Arrays.sort(sorted);
    return new WorkScale(kind, sorted[sorted.length / 100], 2 * all.getMax());
  }

  private static DoubleStream positive(double[][] samples) {
    return Arrays.stream(samples).flatMapToDouble(Arrays::stream).filter(value -> value > 0);
  }

  double forward(double value) {
    return switch (kind) {
      case ROOT -> Math.sqrt(value);
      case LOG -> Math.log1p(value / offset);
      default -> value;
    };
  }

  double back(double value) {
    return switch (kind) {
      case ROOT -> Math.min(highest, value > 0 ? value * value : 0);
      case LOG -> Math.min(highest, offset * Math.expm1(value));
      default -> value;
    };
  }

  /** Returns what the work is done on, such as "square roots". */
  public String phrase() {
    return switch (kind) {
      case ROOT -> "square roots";
      case LOG -> "logarithms, log(x + " + Text.number(offset) + ")";
      default -> "the plain values";
    };
  }
}
