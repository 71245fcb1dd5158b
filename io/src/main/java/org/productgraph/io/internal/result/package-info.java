/** The files of a result directory. */
package org.productgraph.io.internal.result;
