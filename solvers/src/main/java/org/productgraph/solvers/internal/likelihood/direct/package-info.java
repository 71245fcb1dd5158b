/**
 * The estimator {@code direct}: the likelihood of an axis's correlations, with no negative link.
 */
package org.productgraph.solvers.internal.likelihood.direct;
