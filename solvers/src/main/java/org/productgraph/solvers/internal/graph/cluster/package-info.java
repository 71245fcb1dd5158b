/** The clusters of a graph that must have a given number of them. */
@NullMarked
package org.productgraph.solvers.internal.graph.cluster;

import org.jspecify.annotations.NullMarked;
