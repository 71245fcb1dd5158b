/**
 * The data that graphs are learned from. {@link org.productgraph.signal.Signals} are the readings,
 * and {@link org.productgraph.signal.Statistics} are the summary of them that most methods work
 * from.
 */
@NullMarked
package org.productgraph.signal;

import org.jspecify.annotations.NullMarked;
