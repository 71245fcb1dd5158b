package org.productgraph.internal.moments;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.productgraph.internal.Memory;
import org.productgraph.internal.Parallel;
import org.productgraph.internal.Text;
import org.productgraph.internal.Vectors;
import org.productgraph.internal.kernel.Kernel;
import org.productgraph.internal.kernel.Kernels;
import org.productgraph.internal.kernel.Multiplier;
import org.productgraph.internal.kernel.Panels;
import org.productgraph.internal.kernel.Products;
import org.productgraph.run.Execution;

/**
 * Moments as the lower triangle of one matrix, whose memory does not grow with the number of
 * fibres.
 *
 * <p>While fibres are added it is a matrix H, such that the sum of squared differences between two
 * nodes is H_ii + H_jj - 2 H_ij. Without gaps H is the Gram matrix of the centred fibres; for gaps
 * see {@link GapTerms}. Once finished it holds those sums themselves, so merging only adds numbers
 * that are never negative, and loses no accuracy.
 */
final class GramMoments implements Moments {
  private static final long serialVersionUID = 1;

  /** Values packed at once: enough to keep the kernel busy, few enough to stay in cache. */
  private static final int PACKED_VALUES = 1 << 19;

  private static final int FEWEST_PACKED_FIBRES = 480;

  private final String axis;
  private final double[][] sums;
  private final int size;

  /** For each pair, the fibres it shares among those that came in runs with gaps. */
  private double @Nullable [][] gappyShared;

  private long completeFibres;
  private long fibres;

  /** Each node's sum of squares in the runs with gaps, which H_ii leaves out. */
  private transient double[] gappySquares;

  /** How often the kernel has added a partial sum to an entry. */
  private transient long additions;

  private final transient IdenticalNodes identical;
  private transient @Nullable DoubtfulPairs doubtful;
  private transient @Nullable Panels packed;

  /** The columns of {@link #packed} that wait, and whether a gap may be among them. */
  private transient int waiting;

  private transient boolean gapsWaiting;
  private transient Multiplier multiplier = Kernels.plain();

  private transient @Nullable GapTerms gapTerms;

  GramMoments(String axis, int size) {
    this.axis = axis;
    sums = triangle(axis, size, 1);
    this.size = size;
    gappySquares = new double[size];
    identical = new IdenticalNodes(size);
  }

  /** Returns the bytes of one triangle of sums. */
  static double bytes(int size) {
    return 4.0 * size * (size + 2.0 * Kernel.WIDTH);
  }

  private static double[][] triangle(String axis, int size, int inAll) {
    Memory.require(
        inAll * bytes(size),
        Text.format("The distances between the %,d nodes of axis '%s'", size, axis),
        "If it holds ids or times rather than nodes, make it the sample instead.");
    return Products.lowerTriangle(size);
  }

  @Override
  public void add(Fibres more, Multiplier multiplier, Execution execution) {
    this.multiplier = multiplier;
    int longest = Math.max(FEWEST_PACKED_FIBRES, PACKED_VALUES / Panels.padded(size()));
    int runs = (more.count() + longest - 1) / longest;
    int length = (more.count() + runs - 1) / runs;
    if (packed == null || packed.capacity() < waiting + length) {
      multiplyWaiting(execution);
      packed = new Panels(size(), length * runsAtOnce(length));
      gapTerms = null;
    }
    for (int offset = 0; offset < more.count(); offset += length) {
      Fibres run = more.slice(offset, Math.min(length, more.count() - offset));
      run.packCentred(packed, waiting, execution);
      waiting += run.count();
      gapsWaiting |= run.gappy();
      if (waiting + length > packed.capacity()) {
        multiplyWaiting(execution);
      }
    }
    identical.add(more);
    fibres += more.count();
  }

  /** With gaps there are two triangles and three panels, and a tight heap has room for one run. */
  private int runsAtOnce(int length) {
    double needed = 2 * bytes(size) + 3 * 8.0 * size * FEWEST_PACKED_FIBRES;
    return needed > Memory.budget() / 2 ? 1 : Math.max(1, FEWEST_PACKED_FIBRES / length);
  }

  /** Each product passes over the whole triangle, so short batches are multiplied together. */
  private void multiplyWaiting(Execution execution) {
    if (packed == null || waiting == 0) {
      return;
    }
    Products products = new Products(multiplier, execution);
    if (gapsWaiting) {
      addGapTerms(packed, waiting, products, execution);
    } else {
      completeFibres += waiting;
    }
    products.addLower(packed, packed, waiting, sums);
    additions += (gapsWaiting ? 3L : 1L) * Products.passes(multiplier, waiting);
    waiting = 0;
    gapsWaiting = false;
  }

  private void addGapTerms(Panels values, int count, Products products, Execution execution) {
    if (gapTerms == null) {
      gapTerms = GapTerms.like(values);
    }
    gapTerms.extract(values, count, gappySquares, execution);
    products.addLower(gapTerms.halfSquares(), gapTerms.present(), count, sums);
    products.addLower(gapTerms.present(), gapTerms.halfSquares(), count, sums);
    products.addLower(gapTerms.present(), gapTerms.present(), count, gappyShared());
  }

  private double[][] gappyShared() {
    if (gappyShared == null) {
      gappyShared = triangle(axis, size(), 2);
    }
    return gappyShared;
  }

  @Override
  public boolean finish(Execution execution) {
    multiplyWaiting(execution);
    packed = null;
    gapTerms = null;
    double threshold =
        Cancellation.threshold((double) multiplier.longestSum() + additions, gappyShared != null);
    double[] diagonal = new double[size];
    double[] errors = new double[size];
    Arrays.setAll(diagonal, node -> sums[node][node]);
    Arrays.setAll(errors, node -> threshold * (Math.abs(diagonal[node]) + gappySquares[node]));
    BitSet[] partners = new BitSet[size];
    Parallel.forEach(
        size, execution, (worker, node) -> partners[node] = toDifferences(node, diagonal, errors));
    DoubtfulPairs found = new DoubtfulPairs(partners);
    doubtful = found.isEmpty() ? null : found;
    return doubtful != null;
  }

  /**
   * Turns a row of H into sums of squared differences. Returns the doubtful ones, which are left at
   * zero.
   */
  private BitSet toDifferences(int node, double[] diagonal, double[] errors) {
    BitSet partners = new BitSet(0);
    double[] row = sums[node];
    for (int other = 0; other < node; other++) {
      row[other] = diagonal[node] + diagonal[other] - 2 * row[other];
      if (row[other] < errors[node] + errors[other]) {
        row[other] = 0;
        partners.set(other, shared(node, other) > 0 && !identical.contains(node, other));
      }
    }
    row[node] = 0;
    return partners;
  }

  @Override
  public void addAgain(Fibres again, Execution execution) {
    if (doubtful != null) {
      doubtful.add(again, sums, execution);
    }
  }

  @Override
  public Moments plus(Moments other) {
    GramMoments gram = other instanceof StoredFibres stored ? stored.summed() : (GramMoments) other;
    return sum(List.of(this, gram));
  }

  static GramMoments sum(List<GramMoments> parts) {
    GramMoments sum = new GramMoments(parts.get(0).axis, parts.get(0).size);
    parts.forEach(sum::absorb);
    return sum;
  }

  private void absorb(GramMoments other) {
    for (int node = 0; node < size(); node++) {
      Vectors.add(sums[node], 1, other.sums[node]);
      if (other.gappyShared != null) {
        Vectors.add(gappyShared()[node], 1, other.gappyShared[node]);
      }
    }
    completeFibres += other.completeFibres;
    fibres += other.fibres;
  }

  @Override
  public long shared(int first, int second) {
    return gappyShared == null
        ? completeFibres
        : completeFibres + (long) gappyShared[Math.max(first, second)][Math.min(first, second)];
  }

  @Override
  public long fibres() {
    return fibres;
  }

  @Override
  public int size() {
    return size;
  }

  @Override
  public double get(int first, int second) {
    long count = shared(first, second);
    double total = sums[Math.max(first, second)][Math.min(first, second)];
    return count == 0 ? Double.POSITIVE_INFINITY : total * (1.0 / count);
  }

  @Override
  public void row(int node, double[] into) {
    if (gappyShared != null || completeFibres == 0) {
      Moments.super.row(node, into);
      return;
    }
    double[] totals = sums[node];
    double mean = 1.0 / completeFibres;
    for (int other = 0; other < node; other++) {
      into[other] = totals[other] * mean;
    }
  }
}
