package org.productgraph.signal;

import java.io.Serializable;
import java.util.List;
import java.util.stream.IntStream;
import org.productgraph.graph.PairValues;
import org.productgraph.internal.Require;
import org.productgraph.internal.moments.ConstantNodes;
import org.productgraph.internal.moments.Moments;
import org.productgraph.run.Execution;
import org.productgraph.run.InvalidInputException;

/**
 * All that the Laplacian estimators need to know of the data: for each axis, the mean squared
 * difference between each two nodes.
 *
 * <p>The mean is over the <em>fibres</em> of the axis, the vectors along it with the sample and all
 * other indices fixed. With gaps it is over the fibres where both nodes have a reading. Statistics
 * are gathered in one pass and {@linkplain #merge merge}, so samples can arrive in batches. They
 * are immutable, and the same at any number of threads. Their serialized form is for passing
 * between processes that run the same version, not for storage.
 */
public final class Statistics implements Serializable {
  private static final long serialVersionUID = 1;

  private final List<Axis> axes;
  private final List<Moments> moments;
  private final List<ConstantNodes> constants;
  private final long samples;
  private final long gaps;
  private final String kernel;

  private Statistics(
      List<Axis> axes,
      List<Moments> moments,
      List<ConstantNodes> constants,
      long samples,
      long gaps,
      String kernel) {
    this.axes = List.copyOf(axes);
    this.moments = List.copyOf(moments);
    this.constants = List.copyOf(constants);
    this.samples = samples;
    this.gaps = gaps;
    this.kernel = kernel;
  }

  /** Gathers the statistics of some signals on all processors. */
  public static Statistics of(Signals signals) {
    return of(signals, Execution.defaults());
  }

  /**
   * Gathers the statistics of some signals.
   *
   * <p>Each distance has a relative error of at most 1e-8. Sums of products cannot give that for
   * nodes that are very close, but not identical, beside their distance from the other nodes. Such
   * pairs are compared directly, which reads large signals a second time.
   *
   * @throws InvalidInputException if a value is infinite, or the sums cannot fit in memory
   */
  public static Statistics of(Signals signals, Execution execution) {
    SamplePass pass = new SamplePass(signals, execution);
    List<Moments> moments = pass.run();
    return new Statistics(
        signals.axes(),
        moments,
        pass.constants(),
        signals.samples(),
        pass.gaps(),
        pass.kernel().name());
  }

  /** Returns the statistics of the samples of both, which must have the same axes. */
  public Statistics merge(Statistics other) {
    Require.that(
        axes.equals(other.axes),
        "Statistics merge only if their axes and labels are the same, unlike %s and %s.",
        axes,
        other.axes);
    List<Moments> merged =
        IntStream.range(0, axes.size())
            .mapToObj(m -> moments.get(m).plus(other.moments.get(m)))
            .toList();
    List<ConstantNodes> stillConstant =
        IntStream.range(0, axes.size())
            .mapToObj(m -> constants.get(m).plus(other.constants.get(m)))
            .toList();
    return new Statistics(
        axes, merged, stillConstant, samples + other.samples, gaps + other.gaps, kernel);
  }

  /**
   * Joins statistics that were gathered apart for different axes of the same data, each with its
   * axis's fibres as the samples. That serves when one sample is too large to hold.
   *
   * @param samples the number of samples of the whole data, those without any reading included
   */
  public static Statistics join(List<Statistics> parts, long samples) {
    List<Axis> axes = parts.stream().flatMap(part -> part.axes.stream()).toList();
    Require.that(
        !axes.isEmpty() && axes.stream().map(Axis::name).distinct().count() == axes.size(),
        "The parts must be of different axes, unlike %s.",
        axes);
    Statistics first = parts.get(0);
    long readings = cells(first.axes) * first.samples - first.gaps;
    return new Statistics(
        axes,
        parts.stream().flatMap(part -> part.moments.stream()).toList(),
        parts.stream().flatMap(part -> part.constants.stream()).toList(),
        samples,
        cells(axes) * samples - readings,
        first.kernel);
  }

  private static long cells(List<Axis> axes) {
    return axes.stream().mapToLong(Axis::size).reduce(1, Math::multiplyExact);
  }

  /** Returns the axes. */
  public List<Axis> axes() {
    return axes;
  }

  /** Returns the number of samples. */
  public long samples() {
    return samples;
  }

  /** Returns the number of cells without a reading, over all samples. */
  public long gaps() {
    return gaps;
  }

  /** Returns the mean squared differences of an axis; infinite for a pair never seen together. */
  public PairValues distances(int axis) {
    return moments.get(axis).distances();
  }

  /** Returns the number of fibres of an axis, over all samples. */
  public long fibres(int axis) {
    return moments.get(axis).fibres();
  }

  /** Returns the number of fibres in which two nodes both have a reading; they may be the same. */
  public long sharedFibres(int axis, int first, int second) {
    return moments.get(axis).shared(first, second);
  }

  /**
   * Returns whether a node has readings, and all of them are the same number.
   *
   * @since 0.2.0
   */
  public boolean isConstant(int axis, int node) {
    return constants.get(axis).contains(node);
  }

  /** Returns the kernel that computed the sums: "vector" or "plain". */
  public String kernel() {
    return kernel;
  }
}
