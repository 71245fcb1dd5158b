/** The model that smooths the readings on learned graphs. */
package org.productgraph.solvers.internal.restore.smoother;
