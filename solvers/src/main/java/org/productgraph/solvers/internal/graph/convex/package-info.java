/** The solvers of convex factor problems. Not public API; users reach them by name. */
@NullMarked
package org.productgraph.solvers.internal.graph.convex;

import org.jspecify.annotations.NullMarked;
