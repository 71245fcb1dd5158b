/** The readings to restore, with the roles of their axes, their levels and their scale. */
package org.productgraph.solvers.internal.restore.data;
