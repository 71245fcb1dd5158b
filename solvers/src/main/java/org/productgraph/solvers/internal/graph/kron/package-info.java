/** The nearest Kronecker sum of a graph. Not public API. */
package org.productgraph.solvers.internal.graph.kron;
