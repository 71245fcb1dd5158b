/** The spectral embedding of a graph, and k-means on it. */
package org.productgraph.internal.spectral;
