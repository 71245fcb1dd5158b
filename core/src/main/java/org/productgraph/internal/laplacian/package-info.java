/** Laplacians and their products as operators, eigenbases and norms. */
@NullMarked
package org.productgraph.internal.laplacian;

import org.jspecify.annotations.NullMarked;
