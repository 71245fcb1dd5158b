/** The method that chooses a distance and an estimator from the data. */
package org.productgraph.solvers.internal.choice.auto;
