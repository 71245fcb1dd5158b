/** The clusters of a graph that must have a given number of them. */
package org.productgraph.solvers.internal.graph.cluster;
