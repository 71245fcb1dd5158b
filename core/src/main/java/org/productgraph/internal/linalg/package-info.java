/** Eigenproblems, linear solves and changes of basis. */
package org.productgraph.internal.linalg;
