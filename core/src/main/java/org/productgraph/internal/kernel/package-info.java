/** The tiled matrix product behind statistics, distances and changes of basis. */
package org.productgraph.internal.kernel;
