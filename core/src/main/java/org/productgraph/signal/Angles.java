package org.productgraph.signal;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.productgraph.internal.Require;
import org.productgraph.run.Execution;
import org.productgraph.run.InvalidInputException;

/**
 * Prepares values that repeat after a period, such as directions, for learning. As plain numbers
 * 359 and 1 are far apart, so each value becomes a point on a circle whose circumference is the
 * period. The distance of two values is then the chord between their points.
 *
 * @since 0.3.0
 */
public final class Angles {
  private Angles() {}

  /**
   * Returns twice the samples: first the cosines of all, and then the sines. Each half is measured
   * from its mean, so that a prevailing direction does not pass for a correlation. That takes one
   * pass over the signals; nothing is copied.
   *
   * @throws InvalidInputException unless the period is positive and finite; or if a value is
   *     infinite
   * @throws CancellationException if the thread is interrupted
   */
  public static Signals of(Signals angles, double period) {
    double radius = Require.positive("The period", period) / (2 * Math.PI);
    int samples = angles.samples();
    int cells = angles.cells();
    DoubleSummaryStatistics cosines = new DoubleSummaryStatistics();
    DoubleSummaryStatistics sines = new DoubleSummaryStatistics();
    for (int sample = 0; sample < samples; sample++) {
      Execution.checkInterrupted();
      double[] values = angles.sample(sample);
      Axes.checkAndCountGaps(angles.axes(), sample, values, 0, cells);
      for (double value : values) {
        if (!Double.isNaN(value)) {
          cosines.accept(Math.cos(value / radius));
          sines.accept(Math.sin(value / radius));
        }
      }
    }
    return new Points(angles, radius, cosines.getAverage(), sines.getAverage());
  }

  private record Points(Signals angles, double radius, double meanCosine, double meanSine)
      implements Signals {
    @Override
    public List<Axis> axes() {
      return angles.axes();
    }

    @Override
    public int samples() {
      return 2 * angles.samples();
    }

    @Override
    public void read(int sample, double[] into, int offset) {
      boolean first = sample < angles.samples();
      angles.read(first ? sample : sample - angles.samples(), into, offset);
      int end = offset + angles.cells();
      for (int k = offset; k < end; k++) {
        double angle = into[k] / radius;
        into[k] = radius * (first ? Math.cos(angle) - meanCosine : Math.sin(angle) - meanSine);
      }
    }
  }
}
