/** Weighted undirected graphs as Laplacian operators, and their Cartesian products. */
@NullMarked
package org.productgraph.graph;

import org.jspecify.annotations.NullMarked;
