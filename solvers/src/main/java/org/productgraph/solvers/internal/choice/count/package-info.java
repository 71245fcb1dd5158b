/** The number of clusters that the data suggests. */
package org.productgraph.solvers.internal.choice.count;
