/** The noise of some signals, and the error that smoothing would leave. */
package org.productgraph.solvers.internal.restore.noise;
