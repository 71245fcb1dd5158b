/**
 * Random graphs, and random signals that follow them, for testing methods against a known truth.
 */
@NullMarked
package org.productgraph.synthetic;

import org.jspecify.annotations.NullMarked;
