/** Finding the readings that a faulty sensor has made. */
package org.productgraph.solvers.internal.restore.suspects;
