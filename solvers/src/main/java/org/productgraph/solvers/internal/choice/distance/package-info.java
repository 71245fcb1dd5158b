/** The built-in distances: what makes two nodes alike. */
package org.productgraph.solvers.internal.choice.distance;
