/** The spectral model: a Gaussian field whose covariance is diagonal in a product of bases. */
@NullMarked
package org.productgraph.solvers.internal.kriging;

import org.jspecify.annotations.NullMarked;
