/** Values for all pairs of nodes, visited in bulk. */
package org.productgraph.internal.pairs;
