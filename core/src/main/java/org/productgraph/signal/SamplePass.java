package org.productgraph.signal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import org.productgraph.internal.Extremes;
import org.productgraph.internal.Memory;
import org.productgraph.internal.Parallel;
import org.productgraph.internal.Require;
import org.productgraph.internal.Shape;
import org.productgraph.internal.Text;
import org.productgraph.internal.kernel.Kernels;
import org.productgraph.internal.kernel.Multiplier;
import org.productgraph.internal.moments.Blocks;
import org.productgraph.internal.moments.Dependence;
import org.productgraph.internal.moments.Fibres;
import org.productgraph.internal.moments.Moments;
import org.productgraph.internal.moments.NodeSums;
import org.productgraph.run.Execution;

/**
 * One pass over some signals, in batches whose bounds do not depend on the number of threads. A
 * second follows only if rounding has spoiled a distance.
 */
final class SamplePass {
  private static final int BATCH_VALUES = 1 << 19;

  /** A batch of samples is read in parallel as long as it stays below this. */
  private static final int LARGEST_BATCH = 1 << 21;

  /** Fewer values are not worth handing to another thread. */
  private static final int TASK_VALUES = 1 << 15;

  /**
   * A job of fewer multiply-adds ends before the JIT has optimised its loops. Until then threads
   * fight over the counters of its profile, and two take half as long again as one.
   */
  private static final double WORTH_SHARING = 2e7;

  private final Signals signals;
  private final Execution execution;
  private final Shape shape;
  private final Multiplier multiplier;
  private final List<NodeSums> nodeSums;

  /** One for each worker. */
  private final List<Extremes> extremes;

  private long gaps;
  private boolean counts = true;

  /** The fibres of each axis in the batch that was read last. */
  private final List<Fibres> lastBatch = new ArrayList<>();

  SamplePass(Signals signals, Execution execution) {
    Require.that(signals.samples() > 0, "There must be at least one sample.");
    this.signals = signals;
    shape = Axes.shape(signals.axes());
    double nodes = signals.axes().stream().mapToDouble(Axis::size).sum();
    double work = nodes / 2 * shape.cells() * signals.samples();
    this.execution = work > WORTH_SHARING ? execution : execution.withThreads(1);
    nodeSums = signals.axes().stream().map(axis -> new NodeSums(axis.size())).toList();
    extremes = Stream.generate(Extremes::new).limit(Parallel.workers(execution)).toList();
    multiplier = Kernels.forProducts(work);
  }

  /**
   * Gathers the scales of every axis, and returns the sums of some.
   *
   * @param compared the axes whose pairs are compared
   * @param split whether to keep the moments of blocks too
   */
  List<AxisSums> run(List<Integer> compared, boolean split) {
    Memory.require(8.0 * shape.cells(), Text.format("One sample of %,d cells", shape.cells()), "");
    Map<Integer, Moments> moments = new LinkedHashMap<>();
    Map<Integer, Blocks> blocks = new LinkedHashMap<>();
    Map<Integer, Dependence> dependences = new LinkedHashMap<>();
    for (int m : compared) {
      String name = signals.axes().get(m).name();
      long fibres = (long) shape.fibres(m) * signals.samples();
      moments.put(m, Moments.create(name, shape.size(m), fibres));
      dependences.put(m, new Dependence(shape.size(m), fibres));
      if (split) {
        blocks.put(m, new Blocks(name, shape.size(m), signals.samples(), shape.fibres(m)));
      }
    }
    gaps =
        readAll(
            true,
            () -> {
              moments.forEach((m, sums) -> sums.add(lastBatch.get(m), multiplier, execution));
              blocks.forEach((m, sums) -> sums.add(lastBatch.get(m), multiplier, execution));
              dependences.forEach((m, sums) -> sums.add(lastBatch.get(m)));
            });
    boolean spoiled = blocks.values().stream().anyMatch(Blocks::isSpoiled);
    for (Moments sums : moments.values()) {
      spoiled |= sums.finish(execution);
    }
    Runnable again =
        () -> {
          moments.forEach((m, sums) -> sums.addAgain(lastBatch.get(m), execution));
          blocks.forEach((m, sums) -> sums.addAgain(lastBatch.get(m), execution));
        };
    if (spoiled && batch() == signals.samples()) {
      again.run();
    } else if (spoiled) {
      readAll(false, again);
    }
    return moments.entrySet().stream()
        .map(
            axis ->
                new AxisSums(
                    axis.getValue(),
                    scales(axis.getKey()),
                    Distance.VALUES,
                    blocks.get(axis.getKey()),
                    Objects.requireNonNull(dependences.get(axis.getKey())).factor(),
                    null,
                    0))
        .toList();
  }

  /** Returns the number of samples in a batch. */
  private int batch() {
    int cells = shape.cells();
    return Math.min(
        signals.samples(),
        Math.max(BATCH_VALUES / cells, Math.max(1, Math.min(4, LARGEST_BATCH / cells))));
  }

  /** Reads batch by batch, calls a receiver after each, and returns the number of gaps. */
  private long readAll(boolean firstPass, Runnable receiver) {
    String task = firstPass ? "Reading samples" : "Comparing close nodes directly";
    int cells = shape.cells();
    int samples = signals.samples();
    int batch = batch();
    double[] values = new double[batch * cells];
    long allMissing = 0;
    for (int first = 0; first < samples; first += batch) {
      int count = Math.min(batch, samples - first);
      long missing = read(first, count, values, firstPass);
      allMissing += missing;
      lastBatch.clear();
      for (int m = 0; m < shape.axes(); m++) {
        lastBatch.add(new Fibres(values, shape, m, 0, count * shape.fibres(m), missing > 0));
      }
      if (firstPass) {
        addNodeSums(values, count * cells, missing > 0);
        counts = counts && areCounts(values, count * cells);
      }
      receiver.run();
      execution.report(task, first + count, samples);
    }
    return allMissing;
  }

  private static boolean areCounts(double[] values, int length) {
    for (int k = 0; k < length; k++) {
      if (values[k] < 0 || values[k] > Math.floor(values[k])) {
        return false;
      }
    }
    return true;
  }

  private void addNodeSums(double[] values, int length, boolean gappy) {
    Parallel.forEach(
        shape.axes(),
        length > TASK_VALUES ? execution : execution.withThreads(1),
        (worker, m) -> nodeSums.get(m).add(values, length, shape.stride(m), gappy));
  }

  /** Reads and checks a batch, and returns the number of its gaps. */
  private long read(int first, int count, double[] values, boolean firstPass) {
    int cells = shape.cells();
    AtomicLong missing = new AtomicLong();
    // A marker of gaps must be named as it stands in the data, not as its logarithm.
    Signals original = signals instanceof TransformedSignals view ? view.original() : signals;
    Parallel.forEachRun(
        count,
        Math.max(1, TASK_VALUES / cells),
        execution,
        (worker, from, to) -> {
          for (int t = from; t < to; t++) {
            original.read(first + t, values, t * cells);
            if (firstPass) {
              extremes.get(worker).add(values, t * cells, (t + 1) * cells);
            }
            if (signals instanceof TransformedSignals transformed) {
              transformed.transform(first + t, values, t * cells);
            }
            missing.addAndGet(
                Axes.checkAndCountGaps(signals.axes(), first + t, values, t * cells, cells));
          }
        });
    return missing.get();
  }

  NodeScales scales(int axis) {
    return new NodeScales(nodeSums.get(axis));
  }

  Tally tally() {
    Extremes all = extremes.stream().reduce(Extremes::plus).orElseThrow();
    return new Tally(signals.samples(), gaps, all, multiplier.name(), counts);
  }
}
