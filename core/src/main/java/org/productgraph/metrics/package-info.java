/** Scores of an estimate against a known truth. */
@NullMarked
package org.productgraph.metrics;

import org.jspecify.annotations.NullMarked;
