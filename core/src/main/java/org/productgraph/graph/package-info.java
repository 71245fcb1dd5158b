/**
 * Weighted undirected graphs, their Cartesian products, and divisions of their nodes into groups.
 * {@link org.productgraph.graph.Laplacian} is the type of every graph, and {@link
 * org.productgraph.graph.SparseLaplacian} builds one.
 */
@NullMarked
package org.productgraph.graph;

import org.jspecify.annotations.NullMarked;
