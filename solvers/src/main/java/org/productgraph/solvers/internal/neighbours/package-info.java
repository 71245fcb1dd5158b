/** Searches over all pairs of nodes, for the few that can become edges. */
@NullMarked
package org.productgraph.solvers.internal.neighbours;

import org.jspecify.annotations.NullMarked;
