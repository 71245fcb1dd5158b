package org.productgraph.solvers;

import org.productgraph.LearnedGraph;

/**
 * The result of a {@link Factorizer}: the factors whose Cartesian product is nearest to a graph.
 *
 * @param graph the factors, with their diagnostics and warnings
 * @param residual |L - P| / |L|, where L and P are the Laplacians of the given graph and of the
 *     product, and |A| is the root of the sum of A's squared entries; 0 for an exact product
 * @since 0.1.0
 */
public record Factorization(LearnedGraph graph, double residual) {}
