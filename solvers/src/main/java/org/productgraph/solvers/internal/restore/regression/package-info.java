/** The model that regresses each series on the others. */
package org.productgraph.solvers.internal.restore.regression;
