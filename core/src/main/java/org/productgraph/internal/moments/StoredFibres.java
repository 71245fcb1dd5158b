package org.productgraph.internal.moments;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.productgraph.internal.Memory;
import org.productgraph.internal.Parallel;
import org.productgraph.internal.Require;
import org.productgraph.internal.Shape;
import org.productgraph.internal.Text;
import org.productgraph.internal.kernel.Kernels;
import org.productgraph.internal.kernel.Multiplier;
import org.productgraph.internal.pairs.Screen;
import org.productgraph.internal.search.PrunedScreen;
import org.productgraph.run.Execution;

/**
 * The moments of a long axis as its fibres themselves. No n by n values are stored: each sweep
 * computes the distances again, in a {@link DistanceBand}, and a {@link PrunedScreen} finds the low
 * ones without a sweep.
 */
final class StoredFibres implements Moments {
  private static final long serialVersionUID = 2;

  /** Beyond this, data without structure takes many hours, and the solver over 8 GB. */
  private static final int MOST_NODES = 2_000_000;

  /** What the lists of neighbours take for each node, at their longest. */
  private static final double LIST_BYTES = 1500;

  /** Nodes per task when each is only passed over. */
  private static final int RUN = 4096;

  private final String axis;

  /** Each node's readings, with NaN at its gaps. */
  private final double[][] readings;

  /** A value that is typical of each fibre, and each node's sum of squares about these. */
  private final double[] centres;

  private final double[] squares;

  /** A bit for each node and fibre, set where there is a reading; only if there are gaps. */
  private long[][] present = {};

  private boolean gappy;
  private int count;
  private transient @Nullable PrunedScreen screen;

  StoredFibres(String axis, int size, int fibres) {
    this.axis = axis;
    Memory.require(
        (8.0 * fibres + LIST_BYTES) * size,
        Text.format("The values of the %,d nodes of axis '%s'", size, axis),
        "If it holds ids or times rather than nodes, make it the sample instead.");
    readings = new double[size][fibres];
    centres = new double[fibres];
    squares = new double[size];
  }

  @Override
  public void add(Fibres fibres, Multiplier multiplier, Execution execution) {
    System.arraycopy(fibres.centres(), 0, centres, count, fibres.count());
    Parallel.forEachRun(
        size(),
        RUN,
        execution,
        (worker, first, end) ->
            fibres.copyNodes(IntStream.range(first, end).toArray(), readings, count));
    count += fibres.count();
    gappy |= fibres.gappy();
  }

  @Override
  public boolean finish(Execution execution) {
    if (gappy) {
      present = Arrays.stream(readings).map(this::presence).toArray(long[][]::new);
    }
    Parallel.forEachRun(
        size(),
        RUN,
        execution,
        (worker, first, end) -> {
          for (int node = first; node < end; node++) {
            squares[node] = sum(readings[node], centres);
          }
        });
    return false;
  }

  private double sum(double[] x, double[] y) {
    return gappy ? Cancellation.directSum(x, y, count) : Cancellation.directSum(x, y);
  }

  private long[] presence(double[] node) {
    long[] bits = new long[(count + Long.SIZE - 1) / Long.SIZE];
    for (int f = 0; f < count; f++) {
      if (!Double.isNaN(node[f])) {
        bits[f / Long.SIZE] |= 1L << (f % Long.SIZE);
      }
    }
    return bits;
  }

  private Multiplier multiplier() {
    return Kernels.forProducts(work());
  }

  private double work() {
    return (double) size() * size() * count;
  }

  @Override
  public Moments plus(Moments other) {
    if (other instanceof StoredFibres stored) {
      return sum(List.of(this, stored), alone());
    }
    return other.plus(this);
  }

  /** Returns the moments of all the fibres of some parts, in the form that suits their number. */
  static Moments sum(List<StoredFibres> parts, Execution execution) {
    StoredFibres first = parts.get(0);
    long fibres = parts.stream().mapToLong(StoredFibres::fibres).sum();
    return first.gather(Moments.create(first.axis, first.size(), fibres), parts, execution);
  }

  /** Returns these fibres as sums over all pairs. */
  GramMoments summed() {
    return gather(new GramMoments(axis, size()), List.of(this), alone());
  }

  private static Execution alone() {
    return Execution.defaults().withThreads(1);
  }

  private <M extends Moments> M gather(M sum, List<StoredFibres> parts, Execution execution) {
    for (StoredFibres part : parts) {
      part.replay(run -> sum.add(run, multiplier(), execution));
    }
    if (sum.finish(execution)) {
      for (StoredFibres part : parts) {
        part.replay(run -> sum.addAgain(run, execution));
      }
    }
    return sum;
  }

  private void replay(Consumer<Fibres> receiver) {
    int n = size();
    int run = Math.min(count, 32);
    double[] unpacked = new double[Math.multiplyExact(run, n)];
    for (int first = 0; first < count; first += run) {
      int length = Math.min(run, count - first);
      for (int k = 0; k < length * n; k++) {
        unpacked[k] = readings[k % n][first + k / n];
      }
      receiver.accept(new Fibres(unpacked, new Shape(n), 0, 0, length, gappy));
    }
  }

  @Override
  public long shared(int first, int second) {
    if (!gappy) {
      return count;
    }
    long shared = 0;
    for (int word = 0; word < present[first].length; word++) {
      shared += Long.bitCount(present[first][word] & present[second][word]);
    }
    return shared;
  }

  @Override
  public long fibres() {
    return count;
  }

  @Override
  public int size() {
    return squares.length;
  }

  @Override
  public boolean isCostly() {
    return true;
  }

  @Override
  public double get(int first, int second) {
    long shared = shared(first, second);
    if (shared == 0) {
      return Double.POSITIVE_INFINITY;
    }
    double sum = sum(readings[first], readings[second]);
    // Rounded as in a sweep, so that equal sums give equal distances.
    return gappy ? sum / shared : sum * (1.0 / count);
  }

  @Override
  public void sweep(Execution execution, Visitor visitor) {
    sweep(IntStream.range(0, size()).toArray(), true, execution, visitor);
  }

  @Override
  public void sweep(int[] nodes, Execution execution, Visitor visitor) {
    sweep(nodes, false, execution, visitor);
  }

  /** Shares out the rows of some nodes: whole, or if {@code lower}, up to their own node. */
  private void sweep(int[] nodes, boolean lower, Execution execution, Visitor visitor) {
    requireSweepable();
    DistanceBand.Source source =
        new DistanceBand.Source(readings, centres, squares, gappy, this, multiplier());
    Parallel.forEachRun(
        nodes.length,
        Math.min(DistanceBand.ROWS, Math.max(1, (nodes.length + 1) / 2)),
        execution,
        (worker, first, end) -> {
          if (worker == 0) {
            execution.report(task(), lower ? (long) first * first / size() : first, nodes.length);
          }
          new DistanceBand(source, Arrays.copyOfRange(nodes, first, end))
              .visit(lower, worker, visitor);
        });
  }

  private String task() {
    return "Comparing the nodes of " + axis;
  }

  /** The bound does not hold with gaps, and a tight heap has no room to make the rotated copy. */
  @Override
  public synchronized Screen screen(Execution execution) {
    requireSweepable();
    boolean fits = (16.0 * count + LIST_BYTES) * size() <= Memory.budget();
    if (gappy || count > PrunedScreen.MOST_FIBRES || !fits) {
      return Moments.super.screen(execution);
    }
    if (screen == null) {
      screen = PrunedScreen.of(task(), readings, this, Kernels.floatsForWork(work()), execution);
    }
    return screen;
  }

  private void requireSweepable() {
    Require.that(
        size() <= MOST_NODES,
        "Axis '%s' has %,d nodes, whose distances come to %s, and the limit is %,d nodes. If it"
            + " holds ids or times, make it the sample or give it a graph with `withFixed`.",
        axis,
        size(),
        Text.bytes(GramMoments.bytes(size())),
        MOST_NODES);
  }
}
