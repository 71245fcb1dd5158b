/** From a stored array to signals. */
package org.productgraph.io.internal.array;
