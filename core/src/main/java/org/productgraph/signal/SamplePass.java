package org.productgraph.signal;

import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import org.productgraph.internal.Memory;
import org.productgraph.internal.Parallel;
import org.productgraph.internal.Require;
import org.productgraph.internal.Shape;
import org.productgraph.internal.Text;
import org.productgraph.internal.kernel.Kernel;
import org.productgraph.internal.kernel.Kernels;
import org.productgraph.internal.moments.Fibres;
import org.productgraph.internal.moments.Moments;
import org.productgraph.run.Execution;

/** One pass over some signals, in batches whose bounds do not depend on the number of threads. */
final class SamplePass {
  private static final int BATCH_VALUES = 1 << 19;

  /** A batch of samples is read in parallel as long as it stays below this. */
  private static final int LARGEST_BATCH = 1 << 21;

  private final Signals signals;
  private final Execution execution;
  private final Shape shape;
  private final Kernel kernel;
  private long gaps;

  SamplePass(Signals signals, Execution execution) {
    Require.that(signals.samples() > 0, "There must be at least one sample.");
    this.signals = signals;
    this.execution = execution;
    shape = Axes.shape(signals.axes());
    double nodes = signals.axes().stream().mapToDouble(Axis::size).sum();
    kernel = Kernels.forWork(nodes / 2 * shape.cells() * signals.samples());
  }

  List<Moments> run() {
    int cells = shape.cells();
    int samples = signals.samples();
    Memory.require(8.0 * cells, Text.format("One sample of %,d cells", cells), "");
    int batch =
        Math.min(
            samples,
            Math.max(BATCH_VALUES / cells, Math.max(1, Math.min(4, LARGEST_BATCH / cells))));
    List<Moments> moments =
        IntStream.range(0, shape.axes())
            .mapToObj(
                m ->
                    Moments.create(
                        signals.axes().get(m).name(),
                        shape.size(m),
                        (long) shape.fibres(m) * samples))
            .toList();
    double[] values = new double[batch * cells];
    for (int first = 0; first < samples; first += batch) {
      int count = Math.min(batch, samples - first);
      long missing = read(first, count, values);
      gaps += missing;
      for (int m = 0; m < shape.axes(); m++) {
        moments
            .get(m)
            .add(
                new Fibres(values, shape, m, 0, count * shape.fibres(m), missing > 0),
                kernel,
                execution);
      }
      execution.report("Reading samples", first + count, samples);
    }
    Require.that(
        gaps < (long) cells * samples, "Every value is a gap; there is nothing to learn from.");
    moments.forEach(Moments::finish);
    return moments;
  }

  /** Reads and checks a batch, and returns the number of its gaps. */
  private long read(int first, int count, double[] values) {
    int cells = shape.cells();
    int chunk = Math.max(1, (1 << 15) / cells);
    AtomicLong missing = new AtomicLong();
    Parallel.forEach(
        (count + chunk - 1) / chunk,
        execution,
        (worker, task) -> {
          for (int t = task * chunk; t < Math.min(count, (task + 1) * chunk); t++) {
            signals.read(first + t, values, t * cells);
            missing.addAndGet(
                Axes.checkAndCountGaps(signals.axes(), first + t, values, t * cells, cells));
          }
        });
    return missing.get();
  }

  long gaps() {
    return gaps;
  }

  Kernel kernel() {
    return kernel;
  }
}
