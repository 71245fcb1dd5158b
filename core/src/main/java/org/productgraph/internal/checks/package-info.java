/**
 * What surrounds every method: the checks on its data, the stability of its edges and the count of
 * clusters. A program with {@code core} alone gets the first two.
 */
package org.productgraph.internal.checks;
