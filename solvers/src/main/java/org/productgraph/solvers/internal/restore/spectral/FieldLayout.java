package org.productgraph.solvers.internal.restore.spectral;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.productgraph.internal.Shape;
import org.productgraph.internal.Vectors;
import org.productgraph.internal.kernel.Kernel;
import org.productgraph.restore.Readings;
import org.productgraph.signal.Axis;
import org.productgraph.solvers.internal.restore.data.Gaps;

/**
 * How the spectral model stores an array, and which basis each dimension gets.
 *
 * <p>Time comes first, so that a band of its frequencies is consecutive. Dimensions of one node are
 * dropped, and those that go through an FFT are padded with gaps to a size that suits it.
 */
final class FieldLayout {
  /** A longer ordered dimension filled real gaps better with cosines than with a learned basis. */
  private static final int LONGEST_LEARNED_ORDER = 50;

  /** With fewer fibres for each node, a short ordered dimension also keeps its cosines. */
  private static final int FIBRES_TO_LEARN_ORDER = 10;

  /** Beyond this the eigendecompositions take minutes, and only the nodes' mean is modelled. */
  private static final int LARGEST_LEARNED = 1000;

  /** Up to here the kernel multiplies by the matrix of cosines faster than an FFT applies it. */
  private static final int LONGEST_DENSE_COSINES = 200;

  /** The lowest band has at least this many fibres; narrower ones did worse on small data. */
  private static final int FIBRES_IN_BAND = 100;

  /** Each band ends at this multiple of the frequency it starts at. */
  private static final int BAND_RATIO = 4;

  /** A fit of this many cells takes about a second. */
  private static final int CHEAP_CELLS = 50_000;

  final Shape shape;
  final boolean ordered;

  private final Readings given;

  /** The given dimension that each stored one is. */
  private final int[] sources;

  /** The given dimension that is stored as a part of time, or -1. */
  private final int outer;

  /** Where each node of the first of these is stored. */
  private final int[] ticks;

  private final boolean[] learned;

  FieldLayout(Readings given, int outer) {
    this.given = given;
    this.outer = outer;
    ordered = given.time() != Readings.NONE;
    double readingShare = 1 - Gaps.share(given);
    int[] kept =
        IntStream.concat(IntStream.of(given.time()), IntStream.range(0, given.dimensions().size()))
            .filter(d -> d >= 0 && d != outer && given.size(d) > 1)
            .distinct()
            .toArray();
    sources = kept.length > 0 ? kept : new int[] {0};
    ticks = ticks(given, sources[0]);
    learned = new boolean[sources.length];
    int[] sizes = new int[sources.length];
    for (int d = 0; d < sources.length; d++) {
      int size = d > 0 ? given.size(sources[d]) : line() * given.size(outer);
      double fibres = readingShare * given.cells() / size;
      if (given.ordered().contains(sources[d]) || sources[d] == 0) {
        learned[d] = size <= LONGEST_LEARNED_ORDER && fibres >= FIBRES_TO_LEARN_ORDER * size;
      } else {
        // Without time, an axis with more nodes than fibres is in effect the samples.
        learned[d] = size <= LARGEST_LEARNED && (ordered || size <= given.cells() / size);
      }
      sizes[d] = learned[d] || size <= LONGEST_DENSE_COSINES ? size : FastCosines.fastSize(size);
    }
    shape = new Shape(sizes);
  }

  /**
   * Cosines need even steps, so a long step is filled up with gaps. The longest are cut short if
   * that would more than double the work, unless it stays small.
   */
  private static int[] ticks(Readings given, int dimension) {
    int[] ticks = new int[given.size(dimension)];
    double[] steps = Vectors.filled(ticks.length - 1, 1);
    if (dimension == given.time()) {
      Arrays.setAll(
          steps,
          k ->
              Math.max(
                  1, Math.rint(given.position(dimension, k + 1) - given.position(dimension, k))));
    }
    double growth = Math.max(2, (double) CHEAP_CELLS / given.cells());
    while (Vectors.sum(steps) > growth * steps.length) {
      double longest = Math.floor(Vectors.largestMagnitude(steps) / 2);
      Arrays.setAll(steps, k -> Math.min(longest, steps[k]));
    }
    for (int k = 0; k < steps.length; k++) {
      ticks[k + 1] = ticks[k] + (int) steps[k];
    }
    return ticks;
  }

  private int line() {
    return ticks[ticks.length - 1] + 1;
  }

  int[] learnedDimensions() {
    return IntStream.range(0, learned.length).filter(d -> learned[d]).toArray();
  }

  /** Returns whether the first dimension's coefficients are the frequencies of time. */
  boolean hasFrequencies() {
    return ordered && !learned[0];
  }

  /**
   * Returns the first frequency of each band, and then their number. Bands need a third dimension,
   * such as days, to supply fibres at the lowest frequencies; with two they do worse than none.
   * Without them the lost days of Hangzhou's metro are filled 9% worse.
   */
  int[] bandEdges() {
    IntStream.Builder edges = IntStream.builder().add(0);
    int largest = Arrays.stream(learnedDimensions()).map(shape::size).max().orElse(0);
    if (hasFrequencies() && largest > 0 && shape.axes() > 2) {
      double fibres = (double) shape.stride(0) / largest;
      long edge = (long) Math.ceil(Math.max(FIBRES_IN_BAND, largest) / fibres);
      for (; 2 * edge <= shape.size(0); edge *= BAND_RATIO) {
        edges.add((int) edge);
      }
    }
    return edges.add(shape.size(0)).build().toArray();
  }

  List<AxisBasis> startingBases(Kernel kernel) {
    List<AxisBasis> bases = new ArrayList<>();
    for (int d = 0; d < learned.length; d++) {
      int size = shape.size(d);
      if (learned[d]) {
        bases.add(DenseBasis.identity(size, kernel));
      } else if (size <= LONGEST_DENSE_COSINES) {
        bases.add(DenseBasis.cosines(size, kernel));
      } else {
        bases.add(new FastCosines(size));
      }
    }
    return bases;
  }

  /** Returns the multiply-adds of the dense products in one transform. */
  double denseWork() {
    return (double) shape.cells()
        * IntStream.range(0, learned.length)
            .filter(d -> learned[d] || shape.size(d) <= LONGEST_DENSE_COSINES)
            .map(shape::size)
            .sum();
  }

  /** Returns values that lie as this layout stores them. */
  Readings readings(double[] stored) {
    List<Axis> dimensions =
        IntStream.range(0, shape.axes()).mapToObj(d -> Axis.of("stored", shape.size(d))).toList();
    return Readings.of(dimensions, cell -> stored[cell])
        .withRoles(Readings.NONE, ordered ? List.of(0) : List.of());
  }

  /** Returns where each given cell is stored. */
  int[] places() {
    int[] places = new int[given.cells()];
    for (int d = 0; d < sources.length; d++) {
      for (int cell = 0; cell < places.length; cell++) {
        int node = given.node(cell, sources[d]);
        places[cell] += (d == 0 ? ticks[node] : node) * shape.stride(d);
      }
    }
    if (outer >= 0) {
      for (int cell = 0; cell < places.length; cell++) {
        places[cell] += given.node(cell, outer) * line() * shape.stride(0);
      }
    }
    return places;
  }
}
