/** The model that smooths the readings on learned graphs. */
@NullMarked
package org.productgraph.solvers.internal.restore.smoother;

import org.jspecify.annotations.NullMarked;
