/** Hiding readings, and what the errors on them say about the fills. */
package org.productgraph.solvers.internal.restore.holdout;
