package org.productgraph.problem;

import org.productgraph.graph.Laplacian;
import org.productgraph.internal.PairList;
import org.productgraph.internal.Require;
import org.productgraph.internal.Text;
import org.productgraph.run.InvalidInputException;

/**
 * The point at which an {@link Objective} is evaluated: a list of node pairs, each with a weight
 * that may be zero. Pairs that are not listed have weight zero. It is valid only during the call
 * that receives it.
 *
 * @since 0.1.0
 */
public final class EdgeWeights {
  private final int[] sources;
  private final int[] targets;
  private final double[] weights;
  private final double[] degrees;
  private final boolean[] listed;

  private EdgeWeights(int size, int[] sources, int[] targets, double[] weights) {
    this.sources = sources;
    this.targets = targets;
    this.weights = weights;
    degrees = new double[size];
    listed = new boolean[size];
    for (int e = 0; e < weights.length; e++) {
      if (Math.min(sources[e], targets[e]) < 0 || Math.max(sources[e], targets[e]) >= size) {
        throw new InvalidInputException(
            Text.format(
                "(%d, %d) is not a pair of nodes from 0 to %d.", sources[e], targets[e], size - 1));
      }
      degrees[sources[e]] += weights[e];
      degrees[targets[e]] += weights[e];
      listed[sources[e]] = true;
      listed[targets[e]] = true;
    }
  }

  /**
   * Returns a view of three arrays, which are not copied. Entry e is the pair of {@code sources[e]}
   * and {@code targets[e]}, among {@code size} nodes.
   *
   * @throws InvalidInputException if the arrays differ in length, the size is negative, or a node
   *     does not exist
   */
  public static EdgeWeights of(int size, int[] sources, int[] targets, double[] weights) {
    Require.that(
        sources.length == weights.length && targets.length == weights.length,
        "Sources, targets and weights must have the same length.");
    Require.that(size >= 0, "The number of nodes cannot be %d.", size);
    return new EdgeWeights(size, sources, targets, weights);
  }

  /**
   * Returns the edges of a graph.
   *
   * @throws ArithmeticException if their number does not fit in an {@code int}
   */
  public static EdgeWeights of(Laplacian graph) {
    PairList edges = new PairList(Math.toIntExact(graph.edgeCount()));
    graph.forEachEdge(edges::add);
    return new EdgeWeights(graph.size(), edges.sources(), edges.targets(), edges.values());
  }

  /** Returns the number of nodes. */
  public int size() {
    return degrees.length;
  }

  /** Returns the number of pairs listed. */
  public int count() {
    return weights.length;
  }

  /**
   * Returns one end of a listed pair.
   *
   * @throws IndexOutOfBoundsException if there is no such pair
   */
  public int source(int pair) {
    return sources[pair];
  }

  /**
   * Returns the other end of a listed pair.
   *
   * @throws IndexOutOfBoundsException if there is no such pair
   */
  public int target(int pair) {
    return targets[pair];
  }

  /**
   * Returns the weight of a listed pair.
   *
   * @throws IndexOutOfBoundsException if there is no such pair
   */
  public double weight(int pair) {
    return weights[pair];
  }

  /**
   * Returns the total weight at a node.
   *
   * @throws IndexOutOfBoundsException if there is no such node
   */
  public double degree(int node) {
    return degrees[node];
  }

  /**
   * Returns whether any listed pair has this node. One without, such as a node with no readings,
   * cannot be linked; a term that needs positive degrees must leave it out.
   *
   * @throws IndexOutOfBoundsException if there is no such node
   */
  public boolean isListed(int node) {
    return listed[node];
  }
}
