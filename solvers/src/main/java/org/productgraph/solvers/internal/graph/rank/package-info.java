/** Graphs with a given number of connected components. Not public API. */
package org.productgraph.solvers.internal.graph.rank;
