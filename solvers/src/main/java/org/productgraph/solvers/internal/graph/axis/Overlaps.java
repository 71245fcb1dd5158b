package org.productgraph.solvers.internal.graph.axis;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.productgraph.graph.PairValues;
import org.productgraph.internal.Parallel;
import org.productgraph.internal.Text;
import org.productgraph.internal.Vectors;
import org.productgraph.internal.moments.GivenMoments;
import org.productgraph.internal.pairs.MappedValues;
import org.productgraph.internal.pairs.PairSweep;
import org.productgraph.problem.Solution;
import org.productgraph.run.Execution;
import org.productgraph.signal.Axis;
import org.productgraph.signal.Statistics;

/**
 * Sets aside the distances of an axis that rest on too few shared readings.
 *
 * <p>A mean of m squared Gaussian differences has a relative error of sqrt(2 / m), and one shared
 * reading gives under a hundredth of the true distance 8% of the time. Since the lowest distances
 * become the heaviest edges, such pairs would crowd out those that are well measured.
 */
public final class Overlaps {
  /**
   * With this many, a distance comes out at under a quarter of itself less than once in a hundred.
   */
  private static final int ALWAYS_ENOUGH = 10;

  /**
   * An overlap is tiny below this part of the typical one, rounded down: its error is then over
   * twice theirs. The rounding leaves data with overlaps of under 10 as it is.
   */
  private static final int TINY = 5;

  /** The nodes whose pairs give the typical distance: 8,128 pairs. */
  private static final int SAMPLED = 128;

  private final Statistics statistics;
  private final int index;
  private final Axis axis;
  private final boolean gappy;

  /** The fewest shared readings that a pair needs. */
  private final long needed;

  /** For each node, the number of lower nodes with which it shares some readings, but too few. */
  private final int[] setAside;

  /** Looks at all pairs if there are gaps, and costs nothing otherwise. */
  public Overlaps(Statistics statistics, int index, Execution execution) {
    this.statistics = statistics;
    this.index = index;
    axis = statistics.axes().get(index);
    setAside = new int[axis.size()];
    long fewest = IntStream.range(0, axis.size()).mapToLong(this::readings).min().orElseThrow();
    gappy = fewest < statistics.fibres(index);
    needed = gappy ? typicalOverlap(execution) / TINY : 0;
    if (needed > 1 && 2 * fewest - statistics.fibres(index) < needed) {
      Parallel.forEach(
          axis.size(),
          execution,
          (worker, node) -> setAside[node] = (int) tinyPartners(node).count());
    }
  }

  /**
   * Returns the median of the nodes' longest overlaps. A node counts by its readings, so that stray
   * labels cannot outvote the rest. The result matters only up to where it allows {@link
   * #ALWAYS_ENOUGH}.
   */
  private long typicalOverlap(Execution execution) {
    double[] longest = new double[axis.size()];
    Parallel.forEach(
        axis.size(),
        execution,
        (worker, node) -> {
          long most = Math.min(readings(node), TINY * ALWAYS_ENOUGH);
          long found = 0;
          for (int other = 0; other < axis.size() && found < most; other++) {
            if (other != node) {
              found = Math.max(found, shared(node, other));
            }
          }
          longest[node] = Math.min(found, most);
        });
    int[] paired =
        Arrays.stream(Vectors.order(longest)).filter(node -> longest[node] > 0).toArray();
    long half = Arrays.stream(paired).mapToLong(this::readings).sum() / 2;
    long counted = 0;
    for (int node : paired) {
      counted += readings(node);
      if (counted >= half) {
        return (long) longest[node];
      }
    }
    return 0;
  }

  private long readings(int node) {
    return shared(node, node);
  }

  private long shared(int first, int second) {
    return statistics.sharedFibres(index, first, second);
  }

  private IntStream tinyPartners(int node) {
    return IntStream.range(0, node)
        .filter(other -> shared(node, other) > 0 && shared(node, other) < needed);
  }

  private long pairsSetAside() {
    return Arrays.stream(setAside).asLongStream().sum();
  }

  /** Returns the axis's distances, which are infinite for the pairs set aside. */
  public PairValues distances() {
    return among(statistics.distances(index));
  }

  /** Returns any distances of the axis, made infinite for the pairs set aside. */
  PairValues among(PairValues all) {
    if (pairsSetAside() == 0) {
      return all;
    }
    PairValues barrier =
        PairValues.nonNegative(
            axis.size(), (i, j) -> shared(i, j) < needed ? Double.POSITIVE_INFINITY : 0);
    return PairSweep.ofSum(axis.size(), List.of(all, barrier));
  }

  /**
   * Returns distances that are raised by their own uncertainty, relative to that of a pair without
   * gaps.
   *
   * <p>Of many noisy distances the lowest are those that erred downwards, so each counts at two
   * standard errors above itself. It is also drawn towards the typical distance, as if two of its
   * readings had been of unrelated nodes, so that a few equal readings do not make it zero.
   */
  PairValues discounted(PairValues distances) {
    if (!gappy) {
      return distances;
    }
    double fibres = (double) statistics.fibres(index);
    double typical = medianDistance(distances, Vectors.spread(distances.size(), SAMPLED));
    return new MappedValues(
        PairSweep.of(distances),
        (i, j, distance) -> {
          double shared = (double) Math.max(1, shared(i, j));
          return distance * margin(shared) / margin(fibres)
              + 2 * typical * (1 / shared - 1 / fibres);
        });
  }

  private static double margin(double readings) {
    return 1 + 2 * Math.sqrt(2 / readings);
  }

  /** Returns the median of the finite, positive distances among some nodes, or 0. */
  private static double medianDistance(PairValues distances, int[] nodes) {
    DoubleStream.Builder found = DoubleStream.builder();
    for (int a = 0; a < nodes.length; a++) {
      for (int b = 0; b < a; b++) {
        found.add(distances.get(nodes[a], nodes[b]));
      }
    }
    return Vectors.positiveMedian(found.build().filter(Double::isFinite).toArray());
  }

  /** Returns the words for what a node without any overlap lacks, given those for its readings. */
  String lacked(String readings) {
    return statistics.distances(index) instanceof GivenMoments ? "entries in the matrix" : readings;
  }

  /** Returns whether a node has some readings, but too few for any of its distances to count. */
  boolean hasFewReadings(int node) {
    return readings(node) > 0 && readings(node) < needed;
  }

  /** Adds warnings about what was set aside. */
  public Solution explain(Solution solution) {
    Solution explained = solution;
    if (pairsSetAside() > 0) {
      int node =
          IntStream.range(0, axis.size()).filter(k -> setAside[k] > 0).findFirst().orElseThrow();
      int other = tinyPartners(node).findFirst().orElseThrow();
      explained =
          explained.withWarning(
              Text.format(
                  "%s could not be linked, for sharing fewer than %d readings where most nodes"
                      + " share far more. For example, %s and %s share %d.",
                  Text.count(pairsSetAside(), "pair"),
                  needed,
                  Text.quoted(axis.label(other)),
                  Text.quoted(axis.label(node)),
                  shared(node, other)));
    }
    List<String> sparse =
        IntStream.range(0, axis.size()).filter(this::hasFewReadings).mapToObj(axis::label).toList();
    if (!sparse.isEmpty()) {
      explained =
          explained.withWarning(
              Text.format(
                  "%s got no edge, having fewer than %d readings: %s. Check for misspelt labels.",
                  Text.count(sparse.size(), "node"), needed, Text.quoted(sparse)));
    }
    return explained;
  }
}
