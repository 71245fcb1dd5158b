package org.productgraph.internal.moments;

import java.io.Serializable;
import org.productgraph.internal.Memory;
import org.productgraph.internal.kernel.Multiplier;
import org.productgraph.internal.pairs.PairSweep;
import org.productgraph.run.Execution;

/**
 * The running sums of one axis. Mutable while they are gathered; read-only once in use. The value
 * of a pair is its mean squared difference, to a relative error of 1e-8 at worst; infinite if they
 * share no fibre.
 */
public interface Moments extends PairSweep, Serializable {
  /** Squares of larger values, summed over many fibres, could overflow. */
  double LARGEST = 1e140;

  /** Returns empty sums in the form that suits an axis with this many fibres to come. */
  static Moments create(String axis, int size, long fibres) {
    // Stored distances are read many times faster than they are computed, for as long as they are
    // small.
    double stored = GramMoments.bytes(size);
    boolean tiled =
        stored > Math.min(Memory.budget() / 2, 1 << 30) && 16.0 * size * fibres < stored;
    return tiled || System.getProperty("pgl.distances", "").equals("tiled")
        ? new StoredFibres(axis, size, Math.toIntExact(fibres))
        : new GramMoments(axis, size);
  }

  /** Adds fibres. */
  void add(Fibres fibres, Multiplier multiplier, Execution execution);

  /**
   * Frees the working memory of {@link #add} and makes the sums ready to read.
   *
   * @return whether rounding has spoiled some distances, so that every fibre must be given to
   *     {@link #addAgain} first
   */
  boolean finish(Execution execution);

  /** Adds fibres to the distances that {@link #finish} found spoiled, if there are any. */
  default void addAgain(Fibres fibres, Execution execution) {}

  /** Returns new, finished sums over the fibres of both. */
  Moments plus(Moments other);

  @Override
  default boolean isNonNegative() {
    return true;
  }

  /** Returns the number of fibres in which both nodes have a reading; they may be the same node. */
  long shared(int first, int second);

  /** Returns the number of fibres added. */
  long fibres();
}
