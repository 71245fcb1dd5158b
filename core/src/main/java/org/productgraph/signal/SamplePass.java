package org.productgraph.signal;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.productgraph.internal.Memory;
import org.productgraph.internal.Parallel;
import org.productgraph.internal.Require;
import org.productgraph.internal.Shape;
import org.productgraph.internal.Text;
import org.productgraph.internal.kernel.Kernel;
import org.productgraph.internal.kernel.Kernels;
import org.productgraph.internal.moments.ConstantNodes;
import org.productgraph.internal.moments.Fibres;
import org.productgraph.internal.moments.Moments;
import org.productgraph.run.Execution;

/**
 * One pass over some signals, in batches whose bounds do not depend on the number of threads. A
 * second follows only if rounding has spoiled a distance.
 */
final class SamplePass {
  private static final int BATCH_VALUES = 1 << 19;

  /** A batch of samples is read in parallel as long as it stays below this. */
  private static final int LARGEST_BATCH = 1 << 21;

  private final Signals signals;
  private final Execution execution;
  private final Shape shape;
  private final Kernel kernel;
  private final List<ConstantNodes> constants;
  private long gaps;

  /** The fibres of each axis in the batch that was read last. */
  private final List<Fibres> lastBatch = new ArrayList<>();

  SamplePass(Signals signals, Execution execution) {
    Require.that(signals.samples() > 0, "There must be at least one sample.");
    this.signals = signals;
    this.execution = execution;
    shape = Axes.shape(signals.axes());
    constants = signals.axes().stream().map(axis -> new ConstantNodes(axis.size())).toList();
    double nodes = signals.axes().stream().mapToDouble(Axis::size).sum();
    kernel = Kernels.forWork(nodes / 2 * shape.cells() * signals.samples());
  }

  List<Moments> run() {
    int cells = shape.cells();
    int samples = signals.samples();
    Memory.require(8.0 * cells, Text.format("One sample of %,d cells", cells), "");
    List<Moments> moments =
        IntStream.range(0, shape.axes())
            .mapToObj(
                m ->
                    Moments.create(
                        signals.axes().get(m).name(),
                        shape.size(m),
                        (long) shape.fibres(m) * samples))
            .toList();
    gaps =
        readAll(
            "Reading samples",
            fibres -> {
              moments.get(fibres.axis()).add(fibres, kernel, execution);
              constants.get(fibres.axis()).add(fibres);
            });
    Require.that(
        gaps < (long) cells * samples, "Every value is a gap; there is nothing to learn from.");
    boolean spoiled = false;
    for (Moments sums : moments) {
      spoiled |= sums.finish(execution);
    }
    if (spoiled) {
      Consumer<Fibres> again = fibres -> moments.get(fibres.axis()).addAgain(fibres, execution);
      if (batch() == samples) {
        lastBatch.forEach(again);
      } else {
        readAll("Comparing close nodes directly", again);
      }
    }
    return moments;
  }

  /** Returns the number of samples in a batch. */
  private int batch() {
    int cells = shape.cells();
    return Math.min(
        signals.samples(),
        Math.max(BATCH_VALUES / cells, Math.max(1, Math.min(4, LARGEST_BATCH / cells))));
  }

  /** Passes on the fibres of every axis, batch by batch, and returns the number of gaps. */
  private long readAll(String task, Consumer<Fibres> receiver) {
    int cells = shape.cells();
    int samples = signals.samples();
    int batch = batch();
    double[] values = new double[batch * cells];
    long allMissing = 0;
    for (int first = 0; first < samples; first += batch) {
      int count = Math.min(batch, samples - first);
      long missing = read(first, count, values);
      allMissing += missing;
      lastBatch.clear();
      for (int m = 0; m < shape.axes(); m++) {
        lastBatch.add(new Fibres(values, shape, m, 0, count * shape.fibres(m), missing > 0));
      }
      lastBatch.forEach(receiver);
      execution.report(task, first + count, samples);
    }
    return allMissing;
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

  List<ConstantNodes> constants() {
    return constants;
  }

  long gaps() {
    return gaps;
  }

  Kernel kernel() {
    return kernel;
  }
}
