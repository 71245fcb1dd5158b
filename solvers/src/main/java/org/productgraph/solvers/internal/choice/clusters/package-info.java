/** The clusters that the data suggests, and how sure they are. */
package org.productgraph.solvers.internal.choice.clusters;
