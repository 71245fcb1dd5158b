package org.productgraph.internal.moments;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.productgraph.internal.Memory;
import org.productgraph.internal.Parallel;
import org.productgraph.internal.Require;
import org.productgraph.internal.Shape;
import org.productgraph.internal.Text;
import org.productgraph.internal.kernel.Kernel;
import org.productgraph.internal.kernel.Kernels;
import org.productgraph.internal.kernel.Panels;
import org.productgraph.internal.pairs.PairSweep;
import org.productgraph.run.Execution;

/**
 * The moments of a long axis as its centred fibres themselves. No n by n values are stored: each
 * sweep computes the distances again, tile by tile.
 */
final class StoredFibres implements Moments, PairSweep {
  private static final long serialVersionUID = 1;

  /** A sweep takes time in n^2, which is hours beyond this. */
  private static final int MOST_NODES = 500_000;

  private static final int WIDTH = Kernel.WIDTH;

  /**
   * The panels of a block's rows and columns; together with the block they fit the second-level
   * cache.
   */
  private static final int BAND = 8;

  private static final int BLOCK = 10;

  private final String axis;
  private final Panels values;
  private final double[] squares;
  private @Nullable GapTerms gaps;
  private boolean gappy;
  private int count;

  StoredFibres(String axis, int size, int fibres) {
    this.axis = axis;
    requireRoom(1, size, fibres);
    values = new Panels(size, fibres);
    squares = new double[size];
  }

  private void requireRoom(int copies, int size, int fibres) {
    Memory.require(
        8.0 * copies * size * fibres + 1500.0 * size,
        Text.format("The values of the %,d nodes of axis '%s'", size, axis),
        "If it holds ids or times rather than nodes, make it the sample instead.");
  }

  @Override
  public void add(Fibres fibres, Kernel kernel, Execution execution) {
    fibres.packCentred(values, count, execution);
    count += fibres.count();
    gappy |= fibres.gappy();
  }

  @Override
  public void finish() {
    if (gappy) {
      requireRoom(3, size(), count);
      gaps = GapTerms.like(values);
      gaps.extract(values, count, Execution.defaults().withThreads(1));
      return;
    }
    // By the kernel, so that identical nodes are at a distance of exactly zero.
    Kernel kernel = kernel();
    for (int p = 0; p < values.count(); p++) {
      double[][] tile = new double[WIDTH][WIDTH];
      kernel.addTile(values.panel(p), values.panel(p), 0, count, tile, 0, WIDTH, 0);
      for (int r = 0; r < values.rows(p); r++) {
        squares[p * WIDTH + r] = tile[r][r];
      }
    }
  }

  private Kernel kernel() {
    return Kernels.forWork((double) size() * size() * count);
  }

  @Override
  public Moments plus(Moments other) {
    Moments sum =
        other instanceof GramMoments
            ? new GramMoments(axis, size())
            : Moments.create(axis, size(), fibres() + other.fibres());
    addTo(sum);
    if (other instanceof StoredFibres stored) {
      stored.addTo(sum);
    } else {
      ((GramMoments) sum).absorb((GramMoments) other);
    }
    sum.finish();
    return sum;
  }

  private void addTo(Moments sum) {
    int n = size();
    int run = Math.min(count, 32);
    double[] unpacked = new double[Math.multiplyExact(run, n)];
    for (int first = 0; first < count; first += run) {
      int length = Math.min(run, count - first);
      for (int k = 0; k < length * n; k++) {
        unpacked[k] = reading(k % n, first + k / n);
      }
      sum.add(
          new Fibres(unpacked, new Shape(n), 0, 0, length, gappy),
          kernel(),
          Execution.defaults().withThreads(1));
    }
  }

  private double reading(int node, int fibre) {
    return gaps != null && gaps.present().get(node, fibre) == 0
        ? Double.NaN
        : values.get(node, fibre);
  }

  @Override
  public PairSweep distances() {
    return this;
  }

  @Override
  public long shared(int first, int second) {
    return gaps == null
        ? count
        : IntStream.range(0, count)
            .filter(f -> !Double.isNaN(reading(first, f) + reading(second, f)))
            .count();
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
  public boolean isNonNegative() {
    return true;
  }

  @Override
  public boolean isCostly() {
    return true;
  }

  @Override
  public double get(int first, int second) {
    double sum = 0;
    int shared = 0;
    for (int f = 0; f < count; f++) {
      double difference = reading(first, f) - reading(second, f);
      if (!Double.isNaN(difference)) {
        sum += difference * difference;
        shared++;
      }
    }
    return shared == 0 ? Double.POSITIVE_INFINITY : sum / shared;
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
    Require.that(
        size() <= MOST_NODES,
        "Axis '%s' has %,d nodes, whose distances come to %s, and the limit is %,d nodes. If it"
            + " holds ids or times, make it the sample or give it a graph with `withFixed`.",
        axis,
        size(),
        Text.bytes(GramMoments.bytes(size())),
        MOST_NODES);
    int rows = BAND * WIDTH;
    int bands = (nodes.length + rows - 1) / rows;
    Kernel kernel = kernel();
    Parallel.forEach(
        bands,
        execution,
        (worker, task) -> {
          Band band =
              new Band(
                  Arrays.copyOfRange(nodes, task * rows, Math.min(nodes.length, (task + 1) * rows)),
                  kernel);
          int end = lower ? band.nodes[band.nodes.length - 1] : size();
          for (int from = 0; from < end; from += BLOCK * WIDTH) {
            int to = Math.min(end, from + BLOCK * WIDTH);
            band.compute(from, to);
            for (int r = 0; r < band.nodes.length; r++) {
              visitor.visit(
                  worker,
                  band.nodes[r],
                  from,
                  lower ? Math.max(from, Math.min(to, band.nodes[r])) : to,
                  band.block[r]);
            }
          }
          if (worker == 0) {
            execution.report(
                "Comparing the nodes of " + axis, lower ? (long) task * task / bands : task, bands);
          }
        });
  }

  /** Some rows of the distance matrix, one block of columns at a time. */
  private final class Band {
    final int[] nodes;
    final double[][] block = new double[BAND * WIDTH][BLOCK * WIDTH];
    private final double[][] shared = new double[gaps == null ? 0 : BAND * WIDTH][BLOCK * WIDTH];
    private final Kernel kernel;
    private final Panels own;
    private final @Nullable GapTerms ownGaps;

    Band(int[] nodes, Kernel kernel) {
      this.nodes = nodes;
      this.kernel = kernel;
      own = values.select(nodes);
      ownGaps =
          gaps == null
              ? null
              : new GapTerms(gaps.present().select(nodes), gaps.halfSquares().select(nodes));
    }

    void compute(int from, int to) {
      multiply(own, values, from, to, cleared(block));
      if (gaps == null || ownGaps == null) {
        double[] theirs = Arrays.copyOfRange(squares, from, to);
        for (int r = 0; r < nodes.length; r++) {
          toDistances(block[r], squares[nodes[r]], theirs, 1.0 / count);
        }
        return;
      }
      multiply(ownGaps.halfSquares(), gaps.present(), from, to, block);
      multiply(ownGaps.present(), gaps.halfSquares(), from, to, block);
      multiply(ownGaps.present(), gaps.present(), from, to, cleared(shared));
      for (int r = 0; r < nodes.length; r++) {
        for (int k = 0; k < to - from; k++) {
          block[r][k] =
              shared[r][k] == 0
                  ? Double.POSITIVE_INFINITY
                  : Math.max(0, -2 * block[r][k] / shared[r][k]);
        }
      }
    }

    private void multiply(Panels rows, Panels columns, int from, int to, double[][] into) {
      for (int column = from; column < to; column += WIDTH) {
        for (int p = 0; p < rows.count(); p++) {
          kernel.addTile(
              rows.panel(p),
              columns.panel(column / WIDTH),
              0,
              count,
              into,
              p * WIDTH,
              rows.rows(p),
              column - from);
        }
      }
    }
  }

  private static double[][] cleared(double[][] block) {
    for (double[] row : block) {
      Arrays.fill(row, 0);
    }
    return block;
  }

  private static void toDistances(double[] products, double own, double[] theirs, double mean) {
    for (int k = 0; k < theirs.length; k++) {
      products[k] = Math.max(0, (own + theirs[k] - 2 * products[k]) * mean);
    }
  }
}
