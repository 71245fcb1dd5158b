/** Product graph learning: start at {@link org.productgraph.ProductGraphLearner}. */
@NullMarked
package org.productgraph;

import org.jspecify.annotations.NullMarked;
