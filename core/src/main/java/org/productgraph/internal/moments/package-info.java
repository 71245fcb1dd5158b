/** The sums over fibres from which the distances between the nodes of one axis follow. */
package org.productgraph.internal.moments;
