/** The choices that {@link org.productgraph.solvers.SignalRestorer} offers for filling gaps. */
@NullMarked
package org.productgraph.solvers.options;

import org.jspecify.annotations.NullMarked;
