/** The nearest Kronecker sum of a graph. Not public API. */
@NullMarked
package org.productgraph.solvers.internal.kron;

import org.jspecify.annotations.NullMarked;
