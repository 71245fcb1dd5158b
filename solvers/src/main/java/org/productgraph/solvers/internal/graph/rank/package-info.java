/** Graphs with a given number of connected components. Not public API. */
@NullMarked
package org.productgraph.solvers.internal.graph.rank;

import org.jspecify.annotations.NullMarked;
