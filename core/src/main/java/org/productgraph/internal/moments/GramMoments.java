package org.productgraph.internal.moments;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.productgraph.internal.Memory;
import org.productgraph.internal.Text;
import org.productgraph.internal.Vectors;
import org.productgraph.internal.kernel.Kernel;
import org.productgraph.internal.kernel.Panels;
import org.productgraph.internal.kernel.Products;
import org.productgraph.internal.pairs.PairSweep;
import org.productgraph.run.Execution;

/**
 * Moments as the lower triangle of one matrix H, such that the sum of squared differences between
 * two nodes is H_ii + H_jj - 2 H_ij. Without gaps H is the Gram matrix of the centred fibres; for
 * gaps see {@link GapTerms}. The memory does not grow with the number of fibres.
 */
final class GramMoments implements Moments, PairSweep {
  private static final long serialVersionUID = 1;

  /** Values packed at once: enough to keep the kernel busy, few enough to stay in cache. */
  private static final int PACKED_VALUES = 1 << 19;

  private static final int FEWEST_PACKED_FIBRES = 480;

  private final String axis;
  private final double[][] sums;
  private final double[] diagonal;

  /** For each pair, the fibres it shares among those that came in runs with gaps. */
  private double @Nullable [][] gappyShared;

  private long completeFibres;
  private long fibres;
  private transient @Nullable Panels packed;
  private transient @Nullable GapTerms gapTerms;

  GramMoments(String axis, int size) {
    this.axis = axis;
    sums = triangle(axis, size, 1);
    diagonal = new double[size];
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
  public void add(Fibres more, Kernel kernel, Execution execution) {
    int longest = Math.max(FEWEST_PACKED_FIBRES, PACKED_VALUES / Panels.padded(size()));
    int runs = (more.count() + longest - 1) / longest;
    int length = (more.count() + runs - 1) / runs;
    if (packed == null || packed.capacity() < length) {
      packed = new Panels(size(), length);
      gapTerms = null;
    }
    Products products = new Products(kernel, execution);
    for (int offset = 0; offset < more.count(); offset += length) {
      Fibres run = more.slice(offset, Math.min(length, more.count() - offset));
      run.packCentred(packed, 0, execution);
      if (run.gappy()) {
        addGapTerms(packed, run.count(), products, execution);
      } else {
        completeFibres += run.count();
      }
      products.addLower(packed, packed, run.count(), sums);
    }
    fibres += more.count();
  }

  private void addGapTerms(Panels values, int count, Products products, Execution execution) {
    if (gapTerms == null) {
      gapTerms = GapTerms.like(values);
    }
    gapTerms.extract(values, count, execution);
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
  public void finish() {
    packed = null;
    gapTerms = null;
    Arrays.setAll(diagonal, node -> sums[node][node]);
  }

  @Override
  public Moments plus(Moments other) {
    if (!(other instanceof GramMoments gram)) {
      return other.plus(this);
    }
    GramMoments sum = new GramMoments(axis, size());
    sum.absorb(this);
    sum.absorb(gram);
    sum.finish();
    return sum;
  }

  void absorb(GramMoments other) {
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
  public PairSweep distances() {
    return this;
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
    return diagonal.length;
  }

  @Override
  public boolean isNonNegative() {
    return true;
  }

  @Override
  public double get(int first, int second) {
    long count = shared(first, second);
    double total =
        diagonal[first]
            + diagonal[second]
            - 2 * sums[Math.max(first, second)][Math.min(first, second)];
    return count == 0 ? Double.POSITIVE_INFINITY : Math.max(0, total * (1.0 / count));
  }

  @Override
  public void row(int node, double[] into) {
    if (gappyShared != null || completeFibres == 0) {
      PairSweep.super.row(node, into);
      return;
    }
    double[] products = sums[node];
    double own = diagonal[node];
    double mean = 1.0 / completeFibres;
    for (int other = 0; other < node; other++) {
      into[other] = Math.max(0, (own + diagonal[other] - 2 * products[other]) * mean);
    }
  }
}
