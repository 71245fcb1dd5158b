/** The maximum likelihood estimator. Not public API; users reach it by name. */
package org.productgraph.solvers.internal.likelihood.mle;
