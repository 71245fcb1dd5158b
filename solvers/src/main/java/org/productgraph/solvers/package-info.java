/**
 * Fills gaps and removes noise with {@link org.productgraph.solvers.SignalRestorer}, and splits a
 * given graph into factors with {@link org.productgraph.solvers.Factorizer}. The learning methods
 * of this artifact are chosen by name, through {@link org.productgraph.ProductGraphLearner}.
 */
@NullMarked
package org.productgraph.solvers;

import org.jspecify.annotations.NullMarked;
