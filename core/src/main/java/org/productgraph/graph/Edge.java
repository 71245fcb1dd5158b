package org.productgraph.graph;

/**
 * An undirected edge. Those that a {@link Laplacian} lists have {@code source < target}.
 *
 * @param source one end, counted from 0
 * @param target the other end
 * @param weight the weight
 * @since 0.1.0
 */
public record Edge(int source, int target, double weight) {}
