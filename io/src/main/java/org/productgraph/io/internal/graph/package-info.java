/** From edge lists and matrices to graphs. */
package org.productgraph.io.internal.graph;
