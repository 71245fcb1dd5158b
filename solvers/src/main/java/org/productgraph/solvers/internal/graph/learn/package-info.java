/**
 * The method {@code pgl} and the built-in regularizers. Not public API; users reach them by name.
 */
package org.productgraph.solvers.internal.graph.learn;
