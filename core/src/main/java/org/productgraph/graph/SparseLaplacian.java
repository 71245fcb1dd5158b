package org.productgraph.graph;

import java.util.Arrays;
import java.util.Collection;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;
import org.productgraph.internal.DisjointSets;
import org.productgraph.internal.PairList;
import org.productgraph.internal.Require;
import org.productgraph.internal.Text;
import org.productgraph.internal.Vectors;
import org.productgraph.internal.linalg.LowestEigenpairs;
import org.productgraph.run.Execution;
import org.productgraph.run.InvalidInputException;

/**
 * A graph that is stored as a list of its edges, in order of source and then target. It takes 16
 * bytes per edge, and is immutable.
 *
 * <pre>{@code
 * SparseLaplacian graph = SparseLaplacian.builder(3).add(0, 1, 2.0).add(1, 2, 0.5).build();
 * }</pre>
 *
 * @since 0.1.0
 */
public final class SparseLaplacian implements Laplacian {
  private final int size;
  private final int[] sources;
  private final int[] targets;
  private final double[] weights;

  private SparseLaplacian(int size, int[] sources, int[] targets, double[] weights) {
    this.size = size;
    this.sources = sources;
    this.targets = targets;
    this.weights = weights;
  }

  /**
   * Starts a graph of this many nodes.
   *
   * @throws InvalidInputException if the size is below 1
   */
  public static Builder builder(int size) {
    return new Builder(size);
  }

  /**
   * Returns the graph with these edges.
   *
   * @throws InvalidInputException if the size is below 1, or {@link Builder#add} refuses an edge
   */
  public static SparseLaplacian of(int size, Collection<Edge> edges) {
    Builder builder = builder(size);
    edges.forEach(edge -> builder.add(edge.source(), edge.target(), edge.weight()));
    return builder.build();
  }

  /**
   * Returns the graph of a symmetric adjacency matrix, whose diagonal is ignored.
   *
   * @throws InvalidInputException if the matrix is empty, not square or not symmetric, or a weight
   *     is negative or not finite
   */
  public static SparseLaplacian ofAdjacency(double[][] weights) {
    Builder builder = builder(weights.length);
    for (int i = 0; i < weights.length; i++) {
      Require.that(weights[i].length == weights.length, "An adjacency matrix must be square.");
      for (int j = 0; j < i; j++) {
        builder.add(j, i, weights[j][i]);
        if (!(Math.abs(weights[i][j] - weights[j][i]) <= 1e-9 * weights[j][i])) {
          throw new InvalidInputException(
              Text.format("The adjacency matrix is not symmetric at (%d, %d).", i, j));
        }
      }
    }
    return builder.build();
  }

  /**
   * Returns any graph in stored form.
   *
   * @throws InvalidInputException if the graph breaks the contract of {@link Laplacian}: it has no
   *     node, or an edge that {@link Builder#add} refuses
   */
  public static SparseLaplacian copyOf(Laplacian graph) {
    if (graph instanceof SparseLaplacian stored) {
      return stored;
    }
    Builder builder = builder(graph.size());
    graph.forEachEdge(builder::add);
    return builder.build();
  }

  /**
   * Returns the path 0, 1, 2, ... with unit weights.
   *
   * @throws InvalidInputException if the size is below 1
   */
  public static SparseLaplacian chain(int size) {
    return path(size).build();
  }

  /**
   * Returns the {@linkplain #chain chain} with its ends joined.
   *
   * @throws InvalidInputException if the size is below 1
   */
  public static SparseLaplacian cycle(int size) {
    return (size > 2 ? path(size).add(0, size - 1, 1) : path(size)).build();
  }

  private static Builder path(int size) {
    Builder builder = builder(size);
    for (int i = 1; i < size; i++) {
      builder.add(i - 1, i, 1);
    }
    return builder;
  }

  /**
   * Returns this graph with every weight multiplied by a positive factor.
   *
   * @throws InvalidInputException unless the factor is positive and finite
   */
  public SparseLaplacian scaled(double factor) {
    Require.positive("A graph's scale", factor);
    return new SparseLaplacian(size, sources, targets, Vectors.scale(weights.clone(), factor));
  }

  /**
   * Returns this graph scaled so that its degrees average 1, which makes its trace equal to its
   * size. A graph without edges is returned as it is.
   *
   * @throws InvalidInputException if the weights are too large or too small for the scale to be a
   *     positive finite number
   */
  public SparseLaplacian normalized() {
    return weights.length == 0 ? this : scaled(size / trace());
  }

  /**
   * Returns the weight between two nodes, or 0 if they are not linked. Takes logarithmic time.
   *
   * @throws IndexOutOfBoundsException if either node does not exist
   */
  public double weight(int first, int second) {
    int source = Math.min(Objects.checkIndex(first, size), Objects.checkIndex(second, size));
    int target = Math.max(first, second);
    int low = 0;
    int high = weights.length;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (sources[middle] < source || (sources[middle] == source && targets[middle] < target)) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low < weights.length && sources[low] == source && targets[low] == target
        ? weights[low]
        : 0;
  }

  @Override
  public int size() {
    return size;
  }

  @Override
  public long edgeCount() {
    return weights.length;
  }

  @Override
  public void forEachEdge(EdgeVisitor visitor) {
    for (int e = 0; e < weights.length; e++) {
      visitor.visit(sources[e], targets[e], weights[e]);
    }
  }

  @Override
  public double[] multiply(double[] x) {
    Require.onePerNode(x.length, size);
    double[] product = new double[size];
    multiply(x, product);
    return product;
  }

  /**
   * Overwrites {@code product} with L x, and so spares a new array.
   *
   * @throws InvalidInputException if an array has fewer values than there are nodes, or both are
   *     the same array
   */
  public void multiply(double[] x, double[] product) {
    int shorter = Math.min(x.length, product.length);
    Require.that(
        shorter >= size, "The vector has %d values, but the graph has %d nodes.", shorter, size);
    Require.that(x != product, "The product needs its own array, apart from the vector.");
    Arrays.fill(product, 0);
    for (int e = 0; e < weights.length; e++) {
      double flow = weights[e] * (x[sources[e]] - x[targets[e]]);
      product[sources[e]] += flow;
      product[targets[e]] -= flow;
    }
  }

  @Override
  public Partition components() {
    DisjointSets sets = new DisjointSets(size);
    for (int e = 0; e < weights.length; e++) {
      sets.join(sources[e], targets[e]);
    }
    return Partition.of(sets.roots());
  }

  /**
   * {@inheritDoc} The eigenvectors of the zero eigenvalues are the indicators of the components.
   * Large graphs are never made dense.
   *
   * @throws InvalidInputException unless the count is from 1 to the number of nodes
   * @throws CancellationException if the thread is interrupted
   */
  @Override
  public Spectrum lowestEigenpairs(int count) {
    Spectrum.checkCount(count, size);
    double norm = 2 * Arrays.stream(degrees()).max().orElse(0);
    double[][] nullSpace = components().indicators(count);
    return new Spectrum(
        LowestEigenpairs.of(
            this::multiply,
            norm,
            nullSpace,
            count,
            new double[0][],
            LowestEigenpairs.Effort.PRECISE,
            Execution.defaults().withThreads(1)));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof SparseLaplacian graph
        && size == graph.size
        && Arrays.equals(sources, graph.sources)
        && Arrays.equals(targets, graph.targets)
        && Arrays.equals(weights, graph.weights);
  }

  @Override
  public int hashCode() {
    return 31 * (31 * size + Arrays.hashCode(targets)) + Arrays.hashCode(weights);
  }

  @Override
  public String toString() {
    return Text.count(size, "node") + " and " + Text.count(weights.length, "edge");
  }

  /**
   * Collects edges in any order. Not safe for use by several threads.
   *
   * @since 0.1.0
   */
  public static final class Builder {
    private final int size;
    private final PairList edges = new PairList();

    private Builder(int size) {
      this.size = Require.atLeastOne("The number of nodes", size);
    }

    /**
     * Adds weight between two different nodes. Weights given twice add up; zero adds no edge.
     *
     * @throws InvalidInputException if the nodes are the same or do not exist, or the weight is
     *     negative or not finite
     */
    public Builder add(int first, int second, double weight) {
      Require.edge(size, first, second, weight);
      if (weight > 0) {
        edges.add(first, second, weight);
      }
      return this;
    }

    /** Returns the graph of the edges so far. */
    public SparseLaplacian build() {
      PairList sorted = edges.sorted(size, Double::sum);
      return new SparseLaplacian(size, sorted.sources(), sorted.targets(), sorted.values());
    }
  }
}
