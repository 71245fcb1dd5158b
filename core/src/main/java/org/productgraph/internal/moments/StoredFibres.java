package org.productgraph.internal.moments;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.productgraph.internal.Memory;
import org.productgraph.internal.Parallel;
import org.productgraph.internal.Require;
import org.productgraph.internal.Shape;
import org.productgraph.internal.Text;
import org.productgraph.internal.kernel.FloatKernel;
import org.productgraph.internal.kernel.Kernel;
import org.productgraph.internal.kernel.Kernels;
import org.productgraph.internal.kernel.Panels;
import org.productgraph.internal.pairs.Screen;
import org.productgraph.run.Execution;

/**
 * The moments of a long axis as its fibres themselves. No n by n values are stored: each sweep
 * computes the distances again, tile by tile, from a centred copy. Those that {@link Cancellation}
 * may have spoiled come from the readings as they were given.
 */
final class StoredFibres implements Moments {
  private static final long serialVersionUID = 1;

  /** A sweep takes time in n^2, which is hours beyond this. */
  private static final int MOST_NODES = 500_000;

  private static final int WIDTH = Kernel.WIDTH;

  private final String axis;

  /** Each node's readings, with NaN at its gaps. */
  private final double[][] readings;

  private final Panels values;
  private final double[] squares;
  private @Nullable GapTerms gaps;

  /** A bit for each node and fibre, set where there is a reading; only if there are gaps. */
  private long[][] present = {};

  private boolean gappy;
  private int count;

  StoredFibres(String axis, int size, int fibres) {
    this.axis = axis;
    requireRoom(2, size, fibres);
    readings = new double[size][fibres];
    values = new Panels(size, fibres);
    squares = new double[size];
  }

  /** Returns the bytes of some copies of the values, and of the solver's lists of neighbours. */
  private static double bytes(double copies, int size, int fibres) {
    return 8 * copies * size * fibres + 1500.0 * size;
  }

  private void requireRoom(int copies, int size, int fibres) {
    Memory.require(
        bytes(copies, size, fibres),
        Text.format("The values of the %,d nodes of axis '%s'", size, axis),
        "If it holds ids or times rather than nodes, make it the sample instead.");
  }

  @Override
  public void add(Fibres fibres, Kernel kernel, Execution execution) {
    fibres.packCentred(values, count, execution);
    fibres.copyNodes(IntStream.range(0, size()).toArray(), readings, count);
    count += fibres.count();
    gappy |= fibres.gappy();
  }

  @Override
  public boolean finish(Execution execution) {
    if (gappy) {
      requireRoom(4, size(), count);
      gaps = GapTerms.like(values);
      gaps.extract(values, count, squares, execution);
      present = Arrays.stream(readings).map(this::presence).toArray(long[][]::new);
      return false;
    }
    // By the kernel, so that they are rounded as the products are.
    Kernel kernel = kernel();
    for (int p = 0; p < values.count(); p++) {
      double[][] tile = new double[WIDTH][WIDTH];
      kernel.addTile(values.panel(p), values.panel(p), 0, count, tile, 0, WIDTH, 0);
      for (int r = 0; r < values.rows(p); r++) {
        squares[p * WIDTH + r] = tile[r][r];
      }
    }
    return false;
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

  private Kernel kernel() {
    return Kernels.forWork(work());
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
      part.replay(run -> sum.add(run, kernel(), execution));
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
    double sum = Cancellation.directSum(readings[first], readings[second], count);
    // Rounded as in a sweep, so that equal sums give equal distances.
    return gappy ? sum / shared : sum * (1.0 / count);
  }

  /** Reports the distances of the first pairs in two arrays, where there are no gaps. */
  void report(int[] firsts, int[] seconds, int pairs, Screen.Hits hits) {
    double[] sums = new double[pairs];
    int k = 0;
    for (; k + 4 <= pairs; k += 4) {
      Cancellation.fourSums(readings, firsts, seconds, k, count, sums);
    }
    for (; k < pairs; k++) {
      sums[k] = Cancellation.directSum(readings[firsts[k]], readings[seconds[k]], count);
    }
    for (k = 0; k < pairs; k++) {
      hits.found(firsts[k], seconds[k], sums[k] * (1.0 / count));
    }
  }

  @Override
  public void sweep(Execution execution, Visitor visitor) {
    sweep(IntStream.range(0, size()).toArray(), true, execution, visitor);
  }

  @Override
  public void sweep(int[] nodes, Execution execution, Visitor visitor) {
    sweep(nodes, false, execution, visitor);
  }

  private void sweep(int[] nodes, boolean lower, Execution execution, Visitor visitor) {
    forEachBand(
        nodes,
        lower,
        execution,
        band -> {
          for (int from = 0; from < band.end; from += DistanceBand.COLUMNS) {
            band.visitBlock(from, visitor);
          }
        });
  }

  /** Single precision has no bound here for gaps, and its copy is a luxury in a tight heap. */
  @Override
  public Screen screen() {
    boolean suits =
        !gappy && count <= FloatFibres.MOST_FIBRES && bytes(2.5, size(), count) <= Memory.budget();
    Optional<FloatKernel> kernel = suits ? Kernels.floatsForWork(work()) : Optional.empty();
    if (kernel.isEmpty()) {
      return Moments.super.screen();
    }
    requireSweepable();
    return new FloatScreen(this, new FloatFibres(values, count, squares), kernel.get());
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

  /** Shares out the rows of some nodes: whole, or if {@code lower}, up to their own node. */
  void forEachBand(int[] nodes, boolean lower, Execution execution, Consumer<DistanceBand> work) {
    requireSweepable();
    int bands = (nodes.length + DistanceBand.ROWS - 1) / DistanceBand.ROWS;
    DistanceBand.Source source =
        new DistanceBand.Source(values, gaps, squares, count, this, kernel());
    Parallel.forEach(
        bands,
        execution,
        (worker, task) -> {
          int end = Math.min(nodes.length, (task + 1) * DistanceBand.ROWS);
          int[] rows = Arrays.copyOfRange(nodes, task * DistanceBand.ROWS, end);
          work.accept(new DistanceBand(source, rows, lower, worker));
          if (worker == 0) {
            execution.report(
                "Comparing the nodes of " + axis, lower ? (long) task * task / bands : task, bands);
          }
        });
  }
}
