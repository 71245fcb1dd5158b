/** The spectral model: a Gaussian field whose covariance is diagonal in a product of bases. */
@NullMarked
package org.productgraph.solvers.internal.restore.spectral;

import org.jspecify.annotations.NullMarked;
