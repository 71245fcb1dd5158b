/** The maximum likelihood estimator. Not public API; users reach it by name. */
@NullMarked
package org.productgraph.solvers.internal.likelihood.mle;

import org.jspecify.annotations.NullMarked;
