/** The readings to restore: the roles of their dimensions, their scale and their levels. */
package org.productgraph.solvers.internal.restore.data;
