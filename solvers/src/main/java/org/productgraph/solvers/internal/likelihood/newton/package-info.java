/** Newton's method for functions of the eigenvalues of sparse matrices, such as likelihoods. */
@NullMarked
package org.productgraph.solvers.internal.likelihood.newton;

import org.jspecify.annotations.NullMarked;
