package org.productgraph.solvers.internal.choice.distance;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.productgraph.internal.Memory;
import org.productgraph.internal.Parallel;
import org.productgraph.internal.Shape;
import org.productgraph.internal.Text;
import org.productgraph.internal.Vectors;
import org.productgraph.run.Execution;
import org.productgraph.run.InvalidInputException;
import org.productgraph.signal.Axis;
import org.productgraph.signal.Distance;
import org.productgraph.signal.NodeScales;
import org.productgraph.signal.Signals;
import org.productgraph.signal.internal.ComputedSignals;

/**
 * The readings of some nodes of one axis, in memory, where they can be changed in place. A node's
 * readings are an array over the other dimensions: the samples, then the other axes, last fastest.
 *
 * @param dimensions the shape of one node's readings
 */
@SuppressWarnings("ArrayRecordComponent")
public record NodeSeries(Axis axis, Shape dimensions, double[][] values) {
  /** Work on one node's readings. */
  @FunctionalInterface
  public interface NodeTask {
    void run(int node, double[] values);
  }

  /** Samples read by one task: their values for one node then fill whole cache lines. */
  private static final int RUN = 16;

  /** Returns the memory that all the readings of some signals take. */
  public static double bytes(Signals signals) {
    return 8.0 * signals.cells() * signals.samples();
  }

  static NodeSeries readAll(Distance.Context context) {
    Signals signals = Baselines.asAsked(context);
    Axis axis = signals.axes().get(context.axis());
    double bytes = bytes(signals);
    // Each worker holds up to five arrays of the length of one node's readings.
    Memory.require(
        bytes + 5 * bytes / axis.size() * Parallel.workers(context.execution()),
        Text.format("Ranking all %,.0f values", bytes / 8),
        "With `withDistance(\"correlation\")` they are streamed instead.");
    int[] nodes = IntStream.range(0, axis.size()).toArray();
    return read(signals, context.axis(), axis, nodes, 0, signals.samples(), context.execution());
  }

  /** Reads some nodes of an axis, from a run of samples. */
  public static NodeSeries readPart(
      Signals signals, int m, int[] nodes, int first, int samples, Execution execution) {
    Axis part = Axis.of(signals.axes().get(m).name(), nodes.length);
    return read(signals, m, part, nodes, first, samples, execution);
  }

  private static NodeSeries read(
      Signals signals, int m, Axis axis, int[] nodes, int first, int samples, Execution execution) {
    Shape shape = Shape.of(signals.axes(), Axis::size);
    IntStream others = IntStream.range(0, shape.axes()).filter(k -> k != m).map(shape::size);
    Shape dimensions = new Shape(IntStream.concat(IntStream.of(samples), others).toArray());
    double[][] values = new double[nodes.length][dimensions.cells()];
    int fibres = shape.fibres(m);
    int[] starts = IntStream.range(0, fibres).map(f -> shape.fibreStart(m, f)).toArray();
    double[][] buffers = new double[Parallel.workers(execution)][0];
    Parallel.forEachRun(
        samples,
        RUN,
        execution,
        (worker, from, to) -> {
          if (buffers[worker].length == 0) {
            buffers[worker] = new double[shape.cells()];
          }
          double[] sample = buffers[worker];
          for (int t = from; t < to; t++) {
            signals.read(first + t, sample, 0);
            for (int k = 0; k < nodes.length; k++) {
              int shift = nodes[k] * shape.stride(m);
              for (int f = 0; f < fibres; f++) {
                values[k][t * fibres + f] = sample[starts[f] + shift];
              }
            }
          }
        });
    return new NodeSeries(axis, dimensions, values);
  }

  /** Returns some of the nodes, with the same readings and not copies. */
  NodeSeries only(int[] nodes) {
    double[][] kept = Arrays.stream(nodes).mapToObj(node -> values[node]).toArray(double[][]::new);
    return new NodeSeries(Axis.of(axis.name(), nodes.length), dimensions, kept);
  }

  public NodeSeries copy() {
    return new NodeSeries(axis, dimensions, Vectors.copy(values));
  }

  /** Brings each node that varies to mean 0 and deviation 1. */
  public void standardize(Execution execution) {
    NodeScales scales = NodeScales.of(toSignals(), axis.name(), execution);
    forEach(
        execution,
        (node, readings) -> {
          double mean = scales.mean(node);
          double spread = scales.deviation(node) > 0 ? scales.deviation(node) : 1;
          Arrays.setAll(readings, k -> (readings[k] - mean) / spread);
        });
  }

  /** Returns whether there is no reading at all. */
  public boolean isEmpty() {
    return toSignals(0, dimensions.cells()).isEmpty();
  }

  public int size() {
    return values.length;
  }

  /** Returns a node's readings themselves, with NaN at its gaps. */
  public double[] values(int node) {
    return values[node];
  }

  public void forEach(Execution execution, NodeTask task) {
    Parallel.forEach(size(), execution, (worker, node) -> task.run(node, values[node]));
  }

  /** Returns a view with this axis alone. Its samples are the fibres that have any reading. */
  public Signals toSignals() {
    return toSignals(0, dimensions.cells())
        .orElseThrow(() -> new InvalidInputException("No reading is left to compare."));
  }

  /** Returns such a view of a run of the fibres, unless they have no reading. */
  public Optional<Signals> toSignals(int from, int to) {
    BitSet seen = new BitSet();
    for (double[] readings : values) {
      for (int f = seen.nextClearBit(from); f < to; f = seen.nextClearBit(f + 1)) {
        seen.set(f, !Double.isNaN(readings[f]));
      }
    }
    int[] fibres = seen.stream().toArray();
    ComputedSignals.Source source =
        (sample, into, offset) -> {
          for (int node = 0; node < values.length; node++) {
            into[offset + node] = values[node][fibres[sample]];
          }
        };
    return fibres.length == 0
        ? Optional.empty()
        : Optional.of(new ComputedSignals(List.of(axis), fibres.length, source));
  }
}
