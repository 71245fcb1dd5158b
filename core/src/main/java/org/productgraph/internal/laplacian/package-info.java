/** Laplacians and their products as operators, eigenbases and norms. */
package org.productgraph.internal.laplacian;
