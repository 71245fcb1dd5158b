/** Scores that compare an estimated graph or clustering with one that is known to be true. */
@NullMarked
package org.productgraph.metrics;

import org.jspecify.annotations.NullMarked;
