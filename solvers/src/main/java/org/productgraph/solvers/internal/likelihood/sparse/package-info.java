/** What keeps a likelihood on a few pairs for each node while it is fitted. */
package org.productgraph.solvers.internal.likelihood.sparse;
