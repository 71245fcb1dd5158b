package org.productgraph.solvers.internal.restore.spectral;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.productgraph.internal.Shape;
import org.productgraph.internal.Vectors;

/**
 * The variance of each coefficient, as a sum of a few outer products of one profile per dimension.
 *
 * <p>A profile is constant over bins of neighbouring ranks, so the fit works on a small table of
 * bins, whatever the size of the data.
 */
final class VarianceSpectrum {
  /** Each bin ends at this multiple of the rank it starts at. With 1.6 fills were 2% worse. */
  private static final double BIN_RATIO = 1.3;

  /**
   * In a cell of the table, the outer products count as much as this many of its own coefficients.
   * Their fit can stall with the variance of a whole mode several times too low.
   */
  private static final double PRODUCT_COEFFICIENTS = 10;

  /** Beside data of variance 1. It bounds the condition of the solves on data without noise. */
  private static final double LOWEST_VARIANCE = 1e-7;

  /** A multiplicative update could not leave zero. */
  private static final double LOWEST_PROFILE = 1e-12;

  private final Shape shape;

  /** By dimension and rank. */
  private final int[][] bins;

  /** By dimension, bin and term. */
  private final double[][][] profiles;

  private final Shape table;
  private final int[] tableCells;
  private final double[] counts;

  /** The sum of the squared coefficients in each cell of the table, as last fitted. */
  private double[] energies;

  private VarianceSpectrum(Shape shape, int[][] bins, double[][][] profiles) {
    this.shape = shape;
    this.bins = bins;
    this.profiles = profiles;
    table = Shape.of(List.of(profiles), profile -> profile.length);
    double[][] offsets = new double[bins.length][];
    for (int d = 0; d < bins.length; d++) {
      int stride = table.stride(d);
      offsets[d] = Arrays.stream(bins[d]).mapToDouble(bin -> (double) bin * stride).toArray();
    }
    tableCells = Arrays.stream(shape.outerSum(offsets)).mapToInt(sum -> (int) sum).toArray();
    counts = sums(Vectors.filled(shape.cells(), 1));
    energies = counts;
  }

  /**
   * Starts each term flat along some dimensions and falling as 1 / rank^2 along the rest. There is
   * a term for each way to be flat along none, one, all but one, or all of them.
   */
  static VarianceSpectrum initial(Shape shape) {
    int dimensions = shape.axes();
    int all = (1 << dimensions) - 1;
    int[] steep =
        IntStream.range(0, dimensions)
            .flatMap(d -> IntStream.of(0, all, 1 << d, all - (1 << d)))
            .distinct()
            .toArray();
    int[][] bins = new int[dimensions][];
    double[][][] profiles = new double[dimensions][][];
    for (int d = 0; d < dimensions; d++) {
      bins[d] = new int[shape.size(d)];
      List<double[]> profile = new ArrayList<>();
      for (int from = 0, to; from < shape.size(d); from = to) {
        to = Math.min(shape.size(d), Math.max(from + 1, (int) (BIN_RATIO * (from + 1) - 0.5)));
        Arrays.fill(bins[d], from, to, profile.size());
        double fallen = 1.0 / (from + 1) / to;
        int bit = 1 << d;
        profile.add(Arrays.stream(steep).mapToDouble(t -> (t & bit) == 0 ? 1 : fallen).toArray());
      }
      profiles[d] = profile.toArray(double[][]::new);
    }
    return new VarianceSpectrum(shape, bins, profiles);
  }

  private double[] sums(double[] values) {
    double[] sums = new double[table.cells()];
    for (int cell = 0; cell < values.length; cell++) {
      sums[tableCells[cell]] += values[cell];
    }
    return sums;
  }

  /** Writes each term's part of the variance in a cell of the table, and returns the variance. */
  private double variance(int cell, double[] parts) {
    Arrays.fill(parts, 1);
    for (int d = 0; d < profiles.length; d++) {
      double[] profile = profiles[d][table.coordinate(cell, d)];
      for (int term = 0; term < parts.length; term++) {
        parts[term] *= profile[term];
      }
    }
    return Vectors.sum(parts) + LOWEST_VARIANCE;
  }

  private int terms() {
    return profiles[0][0].length;
  }

  /** Returns a function of each coefficient's variance. */
  double[] map(DoubleUnaryOperator function) {
    double[] parts = new double[terms()];
    double[] values = new double[table.cells()];
    for (int cell = 0; cell < values.length; cell++) {
      double pooled = PRODUCT_COEFFICIENTS * variance(cell, parts) + energies[cell];
      values[cell] =
          function.applyAsDouble(LOWEST_VARIANCE + pooled / (PRODUCT_COEFFICIENTS + counts[cell]));
    }
    return Arrays.stream(tableCells).mapToDouble(cell -> values[cell]).toArray();
  }

  /**
   * What the coefficients say of one dimension's profile, by bin and term.
   *
   * @param shares how many coefficients the term accounts for
   * @param energies the same, each weighted by its square over its variance
   */
  @SuppressWarnings("ArrayRecordComponent")
  private record Evidence(double[][] shares, double[][] energies) {}

  private Evidence evidence(int dimension) {
    double[] parts = new double[terms()];
    int size = table.size(dimension);
    Evidence sums = new Evidence(new double[size][terms()], new double[size][terms()]);
    for (int cell = 0; cell < energies.length; cell++) {
      double variance = variance(cell, parts);
      int bin = table.coordinate(cell, dimension);
      Vectors.add(sums.shares[bin], counts[cell] / variance, parts);
      Vectors.add(sums.energies[bin], energies[cell] / variance / variance, parts);
    }
    return sums;
  }

  /**
   * Raises the likelihood of some squared coefficients, by the multiplicative updates of Fevotte
   * and Idier (2011), of which each is a step uphill.
   */
  void fit(double[] squares, int sweeps) {
    energies = sums(squares);
    for (int sweep = 0; sweep < sweeps; sweep++) {
      for (int d = 0; d < profiles.length; d++) {
        Evidence evidence = evidence(d);
        for (int bin = 0; bin < profiles[d].length; bin++) {
          double[] profile = profiles[d][bin];
          for (int term = 0; term < profile.length; term++) {
            double ratio = evidence.energies[bin][term] / evidence.shares[bin][term];
            profile[term] = Math.max(LOWEST_PROFILE, profile[term] * Math.sqrt(ratio));
          }
        }
      }
    }
  }

  /**
   * Returns this spectrum with a bin of its own for each peak along the first dimension, such as
   * that of a season. A peak is a rank whose own variance would add more than 2 ln n to twice the
   * log-likelihood, which the highest of n ranks of noise rarely does.
   */
  VarianceSpectrum withPeaks(double[] squares) {
    VarianceSpectrum unbinned = isolating(rank -> true);
    unbinned.energies = unbinned.sums(squares);
    Evidence evidence = unbinned.evidence(0);
    double threshold = 2 * Math.log(shape.size(0));
    return isolating(
        rank -> {
          for (int term = 0; term < terms(); term++) {
            double share = evidence.shares[rank][term];
            double ratio = Math.max(1, evidence.energies[rank][term] / share);
            if (share * (ratio - 1 - Math.log(ratio)) > threshold) {
              return true;
            }
          }
          return false;
        });
  }

  private VarianceSpectrum isolating(IntPredicate alone) {
    int[][] split = bins.clone();
    split[0] = new int[shape.size(0)];
    List<double[]> profile = new ArrayList<>();
    int[] renumbered = new int[table.size(0)];
    Arrays.fill(renumbered, -1);
    for (int rank = 0; rank < split[0].length; rank++) {
      int bin = bins[0][rank];
      if (alone.test(rank)) {
        split[0][rank] = profile.size();
        profile.add(profiles[0][bin].clone());
        continue;
      }
      if (renumbered[bin] < 0) {
        renumbered[bin] = profile.size();
        profile.add(profiles[0][bin].clone());
      }
      split[0][rank] = renumbered[bin];
    }
    double[][][] copies = Arrays.stream(profiles).map(Vectors::copy).toArray(double[][][]::new);
    copies[0] = profile.toArray(double[][]::new);
    return new VarianceSpectrum(shape, split, copies);
  }
}
