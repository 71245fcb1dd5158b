/** Searches over all pairs of nodes, for the few that can become edges. */
package org.productgraph.solvers.internal.graph.neighbours;
