package org.productgraph.spark.internal;

import java.io.Serializable;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.spark.api.java.function.FlatMapFunction;
import org.jspecify.annotations.Nullable;
import org.productgraph.internal.Memory;
import org.productgraph.internal.Text;
import org.productgraph.io.internal.table.CellValues;
import org.productgraph.run.Execution;
import org.productgraph.run.InvalidInputException;
import org.productgraph.signal.Axis;
import org.productgraph.signal.Signals;
import org.productgraph.signal.Statistics;
import scala.Tuple2;

/**
 * Assembles a partition's blocks, which arrive in order of their keys, and passes them to core in
 * batches.
 */
record Accumulate(Blocking blocking, List<String> aggregate)
    implements FlatMapFunction<Iterator<Tuple2<String, byte[]>>, Accumulate.Sums> {
  private static final int BATCH_VALUES = 1 << 21;

  /** The statistics of some blocks, or null while none has had a reading. */
  record Sums(@Nullable Statistics statistics, long blocks) implements Serializable {
    Sums plus(Sums other) {
      return new Sums(
          statistics == null
              ? other.statistics
              : other.statistics == null ? statistics : statistics.merge(other.statistics),
          blocks + other.blocks);
    }

    Statistics require() {
      if (statistics == null) {
        throw new InvalidInputException("Every value is a gap; there is nothing to learn from.");
      }
      return statistics;
    }
  }

  @Override
  public Iterator<Sums> call(Iterator<Tuple2<String, byte[]>> runs) {
    int own = blocking.ownCells();
    Memory.require(
        30 * blocking.ownAxes().stream().mapToDouble(axis -> Math.pow(axis.size(), 2)).sum(),
        "An executor's sums for " + blocking.ownAxes(),
        "Raise spark.executor.memory.");
    Sums sums = new Sums(null, 0);
    List<double[]> batch = new ArrayList<>();
    Tuple2<String, byte[]> run = runs.hasNext() ? runs.next() : null;
    while (run != null) {
      String key = run._1();
      CellValues block = new CellValues(own * blocking.fibres(), aggregate);
      for (; run != null && run._1().equals(key); run = runs.hasNext() ? runs.next() : null) {
        add(ByteBuffer.wrap(run._2()), block, key);
      }
      double[] values = block.values();
      IntStream.range(0, blocking.fibres())
          .mapToObj(f -> Arrays.copyOfRange(values, f * own, (f + 1) * own))
          .filter(part -> Arrays.stream(part).anyMatch(Double::isFinite))
          .forEach(batch::add);
      boolean full =
          !batch.isEmpty() && (run == null || (long) batch.size() * (own + 4) >= BATCH_VALUES);
      sums = sums.plus(new Sums(full ? gather(batch) : null, 1));
    }
    return List.of(sums).iterator();
  }

  private void add(ByteBuffer readings, CellValues block, String key) {
    while (readings.hasRemaining()) {
      int cell = readings.getInt();
      if (!block.put(cell, readings.getDouble())) {
        List<String> parts = List.of(key.split(Scatter.JOINT, -1));
        long position =
            Long.parseLong(parts.get(parts.size() - 1)) * blocking.ownCells() * blocking.fibres()
                + cell;
        String sample =
            parts.size() > 1 ? " in sample " + Text.quoted(parts.subList(0, parts.size() - 1)) : "";
        throw new InvalidInputException(
            "Two rows are duplicates: both give a value for "
                + blocking.describe(position)
                + sample
                + ". "
                + CellValues.REMEDY);
      }
    }
  }

  /** Spark already runs a task on each core. */
  private Statistics gather(List<double[]> batch) {
    Signals signals =
        Signals.of(batch.toArray(new double[0][]), blocking.ownAxes().toArray(new Axis[0]));
    batch.clear();
    return Statistics.of(signals, Execution.defaults().withThreads(1));
  }
}
