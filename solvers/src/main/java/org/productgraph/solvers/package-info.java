/** What is built on learned graphs: factorizing a given graph, filling gaps and removing noise. */
@NullMarked
package org.productgraph.solvers;

import org.jspecify.annotations.NullMarked;
