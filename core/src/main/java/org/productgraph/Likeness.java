package org.productgraph;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.productgraph.graph.Laplacian;
import org.productgraph.internal.Normal;
import org.productgraph.internal.PairList;
import org.productgraph.internal.Vectors;
import org.productgraph.internal.pairs.PairSweep;
import org.productgraph.run.Execution;
import org.productgraph.signal.Distance;
import org.productgraph.signal.NodeScales;
import org.productgraph.signal.Statistics;

/**
 * How the nodes of an axis vary together, apart from their levels and scales. It reads the whole
 * rows of up to 128 nodes, which gives a share of the nodes to within 0.1.
 */
final class Likeness {
  private static final int SAMPLED = 128;

  /** A correlation of fewer readings has a standard error above a third. */
  private static final int FEWEST_READINGS = 10;

  /**
   * Size misleads a node if it makes up more than this of its distance from its best partner. In
   * the paper's model it makes up 0.15 at most, on average over the nodes.
   */
  private static final double MISLEADING = 0.3;

  /** Size decides a graph if it misleads this share of the nodes. */
  private static final double DECIDING = 0.25;

  /** Sizes are compared with the partners that have this much of a node's best overlap. */
  private static final double SAME_PERIOD = 0.9;

  /** The pairs of five nodes. */
  private static final int FEWEST_PAIRS = 10;

  /** What tails and gaps can add to the variance of a correlation, beyond the normal formula. */
  private static final double ROUGHNESS = 0.25;

  /** The usual level of significance: one unrelated node in twenty passes for a related one. */
  private static final double SIGNIFICANCE = 0.05;

  private final Statistics statistics;
  private final int axis;
  private final NodeScales scales;

  /** The nodes that vary, and have enough readings. */
  private final int[] nodes;

  private final int[] sampled;
  private final double misledShare;
  private final boolean complete;

  Likeness(Statistics statistics, int axis, Execution execution) {
    this.statistics = statistics;
    this.axis = axis;
    scales = statistics.scales(axis);
    nodes = IntStream.range(0, scales.size()).filter(this::varies).toArray();
    sampled = Arrays.stream(Vectors.spread(nodes.length, SAMPLED)).map(k -> nodes[k]).toArray();
    complete =
        Arrays.stream(nodes).allMatch(node -> scales.readings(node) == statistics.fibres(axis));
    misledShare = statistics.distance(axis).equals(Distance.VALUES) ? findMisled(execution) : 0;
  }

  private boolean varies(int node) {
    return scales.deviation(node) > 0 && scales.readings(node) >= FEWEST_READINGS;
  }

  private long shared(int first, int second) {
    return statistics.sharedFibres(axis, first, second);
  }

  private boolean comparable(int first, int second) {
    return first != second
        && varies(first)
        && varies(second)
        && shared(first, second) >= FEWEST_READINGS;
  }

  /** One node's nearest partner, and its best correlated one. */
  private final class Partners {
    private final int node;
    private int nearest = -1;
    private double least = Double.POSITIVE_INFINITY;
    private int best = -1;
    private double highest = Double.NEGATIVE_INFINITY;
    private double bestDistance;

    private final double leastOverlap;

    Partners(int node) {
      this.node = node;
      leastOverlap = SAME_PERIOD * (complete ? 1 : longestOverlap());
    }

    private double longestOverlap() {
      return Arrays.stream(nodes)
          .filter(other -> other != node)
          .mapToDouble(this::overlap)
          .max()
          .orElse(0);
    }

    private double overlap(int other) {
      return (double) shared(node, other) / Math.max(scales.readings(node), scales.readings(other));
    }

    /**
     * A node's scale is that of all its readings, so under a trend, nodes that cover different
     * periods seem to differ in size. They can even seem to differ by more than their whole
     * distance.
     */
    private boolean coversSamePeriod(int other, double distance) {
      return comparable(node, other)
          && overlap(other) >= leastOverlap
          && (overlap(other) == 1 || scales.sizeDifference(node, other) <= distance);
    }

    void offer(int other, double distance) {
      double correlation = scales.correlation(node, other, distance);
      if (distance < least && coversSamePeriod(other, distance)) {
        nearest = other;
        least = distance;
      }
      if (correlation > highest && coversSamePeriod(other, distance)) {
        best = other;
        highest = correlation;
        bestDistance = distance;
      }
    }

    /** Between nodes of one size, sampling error alone gives size a share of up to 3 / readings. */
    boolean isMisled() {
      return nearest != best
          && scales.sizeDifference(node, best) / bestDistance - 3.0 / shared(node, best)
              > MISLEADING;
    }
  }

  private double findMisled(Execution execution) {
    Partners[] partners = new Partners[scales.size()];
    Arrays.stream(sampled).forEach(node -> partners[node] = new Partners(node));
    PairSweep.of(statistics.distances(axis))
        .sweep(
            sampled,
            nodes.length > SAMPLED ? execution : execution.withThreads(1),
            (worker, node, from, to, row) -> {
              for (int other = from; other < to; other++) {
                partners[node].offer(other, row[other - from]);
              }
            });
    return Arrays.stream(sampled)
        .mapToDouble(node -> partners[node].isMisled() ? 1 : 0)
        .average()
        .orElse(0);
  }

  /** Returns the share of the nodes that size keeps from the partner they vary with most. */
  double misledShare() {
    return misledShare;
  }

  boolean isDecidedBySize() {
    return misledShare >= DECIDING;
  }

  /**
   * Returns whether nothing shows that any nodes are related: the correlations spread no wider than
   * their sampling error, as they would with many weak relations, and no few of them stand out.
   */
  boolean couldBeChance(Laplacian graph) {
    PairList pairs = new PairList();
    for (int a = 0; a < sampled.length; a++) {
      for (int b = 0; b < a; b++) {
        if (comparable(sampled[a], sampled[b])) {
          pairs.add(sampled[a], sampled[b], fisher(sampled[a], sampled[b]));
        }
      }
    }
    // Whatever moves all nodes alike relates no two of them. A few pairs cannot show how much that
    // is.
    double common = pairs.count() < FEWEST_PAIRS ? 0 : Vectors.sum(pairs.values()) / pairs.count();
    double[] squares = new double[1];
    pairs.forEach(
        (i, j, value) -> squares[0] += Math.pow((value - common) / standardError(i, j), 2));
    double widest = 1 + Math.max(ROUGHNESS, 3 * Math.sqrt(2.0 / pairs.count()));
    return squares[0] < widest * pairs.count() && !hasStrongEdges(graph, common);
  }

  /**
   * Returns whether unrelated nodes would give under a tenth as many edges as strong as the graph's
   * best, of which it takes one for every four nodes. Noise gives about as many.
   */
  private boolean hasStrongEdges(Laplacian graph, double common) {
    DoubleStream.Builder found = DoubleStream.builder();
    graph.forEachEdge(
        (i, j, weight) -> {
          if (comparable(i, j)) {
            found.add((fisher(i, j) - common) / standardError(i, j));
          }
        });
    double[] scores = found.build().toArray();
    int best = Math.min(scores.length, (nodes.length + 3) / 4);
    double pairs = nodes.length * (nodes.length - 1.0) / 2;
    return best == 0
        || pairs * Normal.tail(Vectors.select(scores, scores.length - best)) < best / 10.0;
  }

  /**
   * Returns the nodes that have edges, of which none is a clear correlation. A node's neighbours
   * are its best of all the others, so the test allows for that many tries. A pair with too few
   * readings to tell gets the benefit of the doubt.
   */
  List<Integer> withoutClearNeighbour(Laplacian graph) {
    BitSet linked = new BitSet();
    BitSet related = new BitSet();
    graph.forEachEdge(
        (i, j, weight) -> {
          linked.set(i);
          linked.set(j);
          boolean known = related.get(i) && related.get(j);
          if (!known && (!comparable(i, j) || isClear(i, j))) {
            related.set(i);
            related.set(j);
          }
        });
    linked.andNot(related);
    return linked.stream().boxed().toList();
  }

  private boolean isClear(int first, int second) {
    double score = fisher(first, second) / standardError(first, second);
    return score > 0 && (nodes.length - 1) * Normal.tail(score) < SIGNIFICANCE;
  }

  /** Fisher's transform of a correlation, which is close to normal. */
  private double fisher(int first, int second) {
    double distance = statistics.distances(axis).get(first, second);
    double r = scales.correlation(first, second, distance) * (1 - 1e-15);
    return Math.log((1 + r) / (1 - r)) / 2;
  }

  /** The readings that only one node has enter its scale but not the distance, which adds error. */
  private double standardError(int first, int second) {
    double shared = (double) shared(first, second);
    double unshared = 1 / shared - 0.5 / scales.readings(first) - 0.5 / scales.readings(second);
    return Math.sqrt(1 / (shared - 3) + unshared);
  }
}
