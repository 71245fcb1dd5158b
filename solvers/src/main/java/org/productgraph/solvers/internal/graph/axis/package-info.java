/** What every method does alike with an axis's data, regularizers and result. */
package org.productgraph.solvers.internal.graph.axis;
