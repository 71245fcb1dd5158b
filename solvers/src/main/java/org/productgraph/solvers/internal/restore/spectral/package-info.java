/** The spectral model: a Gaussian field whose covariance is diagonal in a product of bases. */
package org.productgraph.solvers.internal.restore.spectral;
