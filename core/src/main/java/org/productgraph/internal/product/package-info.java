/** Products of graphs as operators and eigenbases. */
@NullMarked
package org.productgraph.internal.product;

import org.jspecify.annotations.NullMarked;
