package org.productgraph.internal.checks;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.productgraph.graph.Laplacian;
import org.productgraph.internal.Normal;
import org.productgraph.internal.PairList;
import org.productgraph.internal.Vectors;
import org.productgraph.run.Execution;
import org.productgraph.signal.Statistics;

/**
 * How the nodes of an axis vary together, apart from their levels and scales. It reads the whole
 * rows of up to 128 nodes, which gives a share of the nodes to within 0.1.
 */
final class Likeness {
  private static final int SAMPLED = 128;

  /** The pairs of five nodes. */
  private static final int FEWEST_PAIRS = 10;

  /** What tails and gaps can add to the variance of a correlation, beyond the normal formula. */
  private static final double ROUGHNESS = 0.25;

  /** The usual level of significance: one unrelated node in twenty passes for a related one. */
  private static final double SIGNIFICANCE = 0.05;

  private final Statistics statistics;
  private final int axis;
  private final boolean opposites;

  /** The nodes that vary, and have enough readings. */
  private final int[] nodes;

  private final int[] sampled;
  private final Sizes sizes;

  Likeness(Statistics statistics, int axis, boolean opposites, Execution execution) {
    this.opposites = opposites;
    this.statistics = statistics;
    this.axis = axis;
    int size = statistics.axes().get(axis).size();
    sizes = new Sizes(statistics, axis, size > SAMPLED ? execution : execution.withThreads(1));
    nodes = IntStream.range(0, size).filter(sizes::varies).toArray();
    sampled = Arrays.stream(Vectors.spread(nodes.length, SAMPLED)).map(k -> nodes[k]).toArray();
  }

  /** Returns the share of the nodes that size keeps from the partner they vary with most. */
  double misledShare() {
    return sizes.misledShare(sampled);
  }

  /**
   * Returns whether nothing shows that any nodes are related: the correlations spread no wider than
   * their sampling error, as they would with many weak relations, and no few of them stand out.
   */
  boolean couldBeChance(Laplacian graph) {
    PairList pairs = new PairList();
    for (int a = 0; a < sampled.length; a++) {
      for (int b = 0; b < a; b++) {
        if (sizes.comparable(sampled[a], sampled[b])) {
          pairs.add(sampled[a], sampled[b], fisher(sampled[a], sampled[b]));
        }
      }
    }
    // Whatever moves all nodes alike relates no two of them. A few pairs cannot show how much that
    // is.
    double common =
        opposites || pairs.count() < FEWEST_PAIRS ? 0 : Vectors.sum(pairs.values()) / pairs.count();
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
          if (sizes.comparable(i, j)) {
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
          if (!known && (!sizes.comparable(i, j) || isClear(i, j))) {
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

  private double fisher(int first, int second) {
    double r = Correlations.of(statistics.standardizedDistances(axis).get(first, second));
    return Correlations.fisher(opposites ? Math.abs(r) : r);
  }

  private double standardError(int first, int second) {
    return new Correlations(statistics, axis).standardError(first, second, 1);
  }
}
