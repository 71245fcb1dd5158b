/** Newton's method for functions of the eigenvalues of sparse matrices, such as likelihoods. */
package org.productgraph.solvers.internal.likelihood.newton;
