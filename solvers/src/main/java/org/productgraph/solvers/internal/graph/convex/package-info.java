/** The solvers of convex factor problems. Not public API; users reach them by name. */
package org.productgraph.solvers.internal.graph.convex;
