/**
 * The optimisation problem behind the graph of one axis. Use this package to write a regularizer or
 * a solver, or to pose a {@link org.productgraph.problem.Problem} of your own; learning from data
 * does not need it.
 */
@NullMarked
package org.productgraph.problem;

import org.jspecify.annotations.NullMarked;
