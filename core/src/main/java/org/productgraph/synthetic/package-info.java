/** Random graphs, and signals that are smooth on them. */
@NullMarked
package org.productgraph.synthetic;

import org.jspecify.annotations.NullMarked;
