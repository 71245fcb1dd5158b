/** Searches over all pairs of nodes, for the few that can become edges. */
@NullMarked
package org.productgraph.solvers.internal.graph.neighbours;

import org.jspecify.annotations.NullMarked;
