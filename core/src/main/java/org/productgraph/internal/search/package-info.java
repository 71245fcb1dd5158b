/**
 * The search for the near pairs of a long axis, which skips far pairs by a proven bound.
 *
 * <p>It has a kernel of its own, because it must test a block between stages of a few coordinates.
 * A shorter axis simply stores all its distances, since the second pass over the data would cost
 * what single precision had saved.
 */
package org.productgraph.internal.search;
