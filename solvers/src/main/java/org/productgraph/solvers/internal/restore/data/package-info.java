/** The readings to restore, with the roles of their axes, their levels and their scale. */
@NullMarked
package org.productgraph.solvers.internal.restore.data;

import org.jspecify.annotations.NullMarked;
