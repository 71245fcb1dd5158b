package org.productgraph.graph;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.data.DMatrixSparseTriplet;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.ops.DConvertMatrixStruct;
import org.productgraph.internal.Memory;
import org.productgraph.internal.Require;
import org.productgraph.internal.Vectors;
import org.productgraph.run.InvalidInputException;

/**
 * A weighted undirected graph, whose nodes are numbered from 0. Use {@link #edges} to list it, or
 * {@link #toSparse} for a matrix.
 *
 * <p>The type is named after the graph's Laplacian matrix L = D - W. W holds the edge weights,
 * which are never negative, and the diagonal matrix D holds the <em>degrees</em>, each node's total
 * weight. Implementations are immutable. Unless a method says otherwise, its time is about linear
 * in the nodes and edges.
 *
 * @since 0.1.0
 */
public interface Laplacian {
  /**
   * Receives the edges of a graph.
   *
   * @since 0.1.0
   */
  @FunctionalInterface
  interface EdgeVisitor {
    /** Receives one edge, with {@code source < target} and a positive weight. */
    void visit(int source, int target, double weight);
  }

  /** Returns the number of nodes. */
  int size();

  /** Returns the number of edges. */
  long edgeCount();

  /** Passes each edge to the visitor once. */
  void forEachEdge(EdgeVisitor visitor);

  /** Returns the connected components: the pieces of the graph that no edge joins. */
  Partition components();

  /**
   * Computes the {@code count} lowest eigenvalues and their eigenvectors. {@link Spectrum} gives
   * the method and its cost.
   *
   * @throws InvalidInputException unless the count is from 1 to the number of nodes
   * @throws CancellationException if the thread is interrupted
   */
  Spectrum lowestEigenpairs(int count);

  /** Returns the edges as a new list. */
  default List<Edge> edges() {
    List<Edge> edges = new ArrayList<>();
    forEachEdge((source, target, weight) -> edges.add(new Edge(source, target, weight)));
    return edges;
  }

  /** Returns each node's total edge weight: the diagonal of L. */
  default double[] degrees() {
    double[] degrees = new double[size()];
    forEachEdge(
        (source, target, weight) -> {
          degrees[source] += weight;
          degrees[target] += weight;
        });
    return degrees;
  }

  /** Returns the trace of L, which is twice the total edge weight. */
  default double trace() {
    return Vectors.sum(degrees());
  }

  /**
   * Returns L x, for a vector x with one value per node.
   *
   * @throws InvalidInputException if the vector has another length
   */
  default double[] multiply(double[] x) {
    Require.onePerNode(x.length, size());
    double[] product = new double[x.length];
    forEachEdge(
        (source, target, weight) -> {
          double flow = weight * (x[source] - x[target]);
          product[source] += flow;
          product[target] -= flow;
        });
    return product;
  }

  /**
   * Returns x' L x, the weighted sum of squared differences along the edges. It is small if x is
   * <em>smooth</em> on the graph, with similar values at linked nodes.
   *
   * @throws InvalidInputException unless the vector has one value per node
   */
  default double quadraticForm(double[] x) {
    Require.onePerNode(x.length, size());
    double[] sum = {0};
    forEachEdge(
        (source, target, weight) ->
            sum[0] += weight * (x[source] - x[target]) * (x[source] - x[target]));
    return sum[0];
  }

  /**
   * Returns L as a new dense EJML matrix, which takes 8 n<sup>2</sup> bytes for n nodes.
   *
   * @throws InvalidInputException if there are more than 46,340 nodes
   */
  default DMatrixRMaj toDense() {
    int n = size();
    Require.that(
        (long) n * n <= Memory.LONGEST_ARRAY,
        "A graph of %,d nodes is too large for a dense matrix.",
        n);
    DMatrixRMaj matrix = CommonOps_DDRM.diag(degrees());
    forEachEdge(
        (source, target, weight) -> {
          matrix.set(source, target, -weight);
          matrix.set(target, source, -weight);
        });
    return matrix;
  }

  /**
   * Returns L as a new sparse EJML matrix.
   *
   * @throws InvalidInputException if it would have more entries than an array can hold
   */
  default DMatrixSparseCSC toSparse() {
    int n = size();
    long count = n + 2 * edgeCount();
    Require.that(
        count <= Memory.LONGEST_ARRAY,
        "A graph of %,d edges is too large for a sparse matrix.",
        edgeCount());
    DMatrixSparseTriplet entries = new DMatrixSparseTriplet(n, n, (int) count);
    double[] degrees = degrees();
    for (int i = 0; i < n; i++) {
      entries.addItem(i, i, degrees[i]);
    }
    forEachEdge(
        (source, target, weight) -> {
          entries.addItem(source, target, -weight);
          entries.addItem(target, source, -weight);
        });
    DMatrixSparseCSC matrix = DConvertMatrixStruct.convert(entries, new DMatrixSparseCSC(n, n));
    matrix.sortIndices(null);
    return matrix;
  }
}
