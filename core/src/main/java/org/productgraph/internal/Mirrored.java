package org.productgraph.internal;

/**
 * Marks a distance whose statistics are to be as good for opposite nodes as for like ones.
 *
 * <p>A correlation near -1 is a small difference between a distance and the two variances. With
 * gaps, or in half of the data, these are not over the same readings, and the error swamps it. So
 * each node is then also compared with the mirror images of the others.
 */
public interface Mirrored {}
