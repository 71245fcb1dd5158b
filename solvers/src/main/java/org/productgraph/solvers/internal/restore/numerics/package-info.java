/** The linear algebra and the threads that the models share. */
package org.productgraph.solvers.internal.restore.numerics;
