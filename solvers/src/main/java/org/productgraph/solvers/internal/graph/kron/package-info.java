/** The nearest Kronecker sum of a graph. Not public API. */
@NullMarked
package org.productgraph.solvers.internal.graph.kron;

import org.jspecify.annotations.NullMarked;
