package org.productgraph.baselines.internal;

import java.util.Arrays;
import java.util.List;
import org.productgraph.internal.Shape;
import org.productgraph.internal.Text;
import org.productgraph.internal.Vectors;
import org.productgraph.internal.kernel.Kernels;
import org.productgraph.internal.kernel.Panels;
import org.productgraph.internal.kernel.Products;
import org.productgraph.internal.moments.Moments;
import org.productgraph.run.Execution;
import org.productgraph.run.InvalidInputException;
import org.productgraph.signal.Axis;
import org.productgraph.signal.Signals;

/** Samples for the methods that cannot work around gaps. */
final class CompleteSamples {
  private static final int RUN = 256;

  private CompleteSamples() {}

  static double[] read(Signals signals, int sample, String method) {
    double[] values = signals.sample(sample);
    for (double value : values) {
      if (!(Math.abs(value) < Moments.LARGEST)) {
        throw new InvalidInputException(
            Text.format(
                Double.isNaN(value)
                    ? "The method '%s' cannot handle gaps, and sample %d has one. Fill them with"
                        + " `SignalRestorer.impute`, or use pgl or mle."
                    : "The method '%s' met an infinite or huge value in sample %d.",
                method,
                sample));
      }
    }
    return values;
  }

  /** Returns the mean outer product of each axis's fibres, as lower triangles. */
  static List<double[][]> grams(Signals signals, String method, Execution execution) {
    Shape shape = Shape.of(signals.axes(), Axis::size);
    List<double[][]> grams =
        signals.axes().stream().map(axis -> Products.lowerTriangle(axis.size())).toList();
    List<Panels> packed =
        signals.axes().stream().map(axis -> new Panels(axis.size(), RUN)).toList();
    Products products =
        new Products(
            Kernels.forProducts(
                (double) signals.samples()
                    * shape.cells()
                    * signals.axes().stream().mapToInt(Axis::size).sum()),
            execution.withThreads(shape.cells() > 20_000 ? execution.threads() : 1));
    for (int t = 0; t < signals.samples(); t++) {
      double[] values = read(signals, t, method);
      for (int m = 0; m < shape.axes(); m++) {
        for (int first = 0; first < shape.fibres(m); first += RUN) {
          int count = Math.min(RUN, shape.fibres(m) - first);
          for (int f = 0; f < count; f++) {
            int start = shape.fibreStart(m, first + f);
            for (int node = 0; node < shape.size(m); node++) {
              packed.get(m).set(node, f, values[start + node * shape.stride(m)]);
            }
          }
          products.addLower(packed.get(m), packed.get(m), count, grams.get(m));
        }
      }
      execution.report("Reading samples", t + 1, signals.samples());
    }
    for (int m = 0; m < shape.axes(); m++) {
      double mean = 1.0 / shape.fibres(m) / signals.samples();
      Arrays.stream(grams.get(m)).forEach(row -> Vectors.scale(row, mean));
    }
    return grams;
  }
}
