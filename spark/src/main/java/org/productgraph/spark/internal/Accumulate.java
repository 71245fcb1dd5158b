package org.productgraph.spark.internal;

import java.io.Serializable;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.spark.api.java.JavaPairRDD;
import org.apache.spark.api.java.function.FlatMapFunction;
import org.jspecify.annotations.Nullable;
import org.productgraph.internal.Memory;
import org.productgraph.internal.Text;
import org.productgraph.io.internal.table.CellValues;
import org.productgraph.run.Execution;
import org.productgraph.run.InvalidInputException;
import org.productgraph.signal.Axis;
import org.productgraph.signal.Signals;
import scala.Tuple2;

/**
 * Assembles a partition's blocks, which arrive in order of their keys, and passes them to a measure
 * in batches.
 */
record Accumulate<T>(Blocking blocking, List<String> aggregate, Scale scale, Measure<T> measure)
    implements FlatMapFunction<Iterator<Tuple2<String, byte[]>>, Accumulate.Sums<T>> {
  private static final int BATCH_VALUES = 1 << 21;

  /** The measure of some blocks, or null while none has had a reading. */
  record Sums<T>(@Nullable T value, long blocks) implements Serializable {
    T require() {
      if (value == null) {
        throw new InvalidInputException("Every value is a gap; there is nothing to learn from.");
      }
      return value;
    }
  }

  /** Runs one pass over the sorted runs of all partitions. */
  Sums<T> over(JavaPairRDD<String, byte[]> runs) {
    return runs.mapPartitions(this).treeReduce(this::plus);
  }

  private Sums<T> plus(Sums<T> first, Sums<T> second) {
    T one = first.value();
    T other = second.value();
    return new Sums<>(
        one == null ? other : other == null ? one : measure.merge(one, other),
        first.blocks() + second.blocks());
  }

  @Override
  public Iterator<Sums<T>> call(Iterator<Tuple2<String, byte[]>> runs) {
    int own = blocking.ownCells();
    Memory.require(
        30 * blocking.ownAxes().stream().mapToDouble(axis -> Math.pow(axis.size(), 2)).sum(),
        "An executor's sums for " + blocking.ownAxes(),
        "Raise spark.executor.memory.");
    Sums<T> sums = new Sums<>(null, 0);
    List<double[]> batch = new ArrayList<>();
    Tuple2<String, byte[]> run = runs.hasNext() ? runs.next() : null;
    while (run != null) {
      String key = run._1();
      CellValues block = new CellValues(own * blocking.fibres(), aggregate);
      for (; run != null && run._1().equals(key); run = runs.hasNext() ? runs.next() : null) {
        add(ByteBuffer.wrap(run._2()), block, key);
      }
      double[] values = block.values();
      scale.check(values, cell -> place(key, cell));
      IntStream.range(0, blocking.fibres())
          .mapToObj(f -> Arrays.copyOfRange(values, f * own, (f + 1) * own))
          .filter(part -> Arrays.stream(part).anyMatch(Double::isFinite))
          .forEach(batch::add);
      boolean full =
          !batch.isEmpty() && (run == null || (long) batch.size() * (own + 4) >= BATCH_VALUES);
      sums = plus(sums, new Sums<>(full ? gather(batch) : null, 1));
    }
    return List.of(sums).iterator();
  }

  private void add(ByteBuffer readings, CellValues block, String key) {
    while (readings.hasRemaining()) {
      int cell = readings.getInt();
      if (!block.put(cell, readings.getDouble())) {
        throw new InvalidInputException(
            "Two rows are duplicates: both give a value for "
                + place(key, cell)
                + ". "
                + CellValues.REMEDY);
      }
    }
  }

  /** Names a cell of the block with this key. */
  private String place(String key, int cell) {
    List<String> parts = List.of(key.split(Scatter.JOINT, -1));
    long position =
        Long.parseLong(parts.get(parts.size() - 1)) * blocking.ownCells() * blocking.fibres()
            + cell;
    String sample =
        parts.size() > 1 ? " in sample " + Text.quoted(parts.subList(0, parts.size() - 1)) : "";
    return blocking.describe(position) + sample;
  }

  /** Spark already runs a task on each core. */
  private T gather(List<double[]> batch) {
    Signals signals =
        Signals.of(batch.toArray(new double[0][]), blocking.ownAxes().toArray(new Axis[0]));
    batch.clear();
    return measure.of(scale.apply(signals), Execution.defaults().withThreads(1));
  }
}
