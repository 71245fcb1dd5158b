package org.productgraph.solvers;

import org.productgraph.LearnedGraph;

/**
 * The nearest Cartesian product of a graph.
 *
 * @param graph the factors, with their diagnostics and warnings
 * @param residual |L - L_1 (+) ... (+) L_M|_F / |L|_F: 0 for an exact product
 */
public record Factorization(LearnedGraph graph, double residual) {}
