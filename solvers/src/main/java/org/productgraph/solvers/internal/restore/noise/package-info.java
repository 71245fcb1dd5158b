/** The noise of some signals, and the error that smoothing would leave. */
@NullMarked
package org.productgraph.solvers.internal.restore.noise;

import org.jspecify.annotations.NullMarked;
