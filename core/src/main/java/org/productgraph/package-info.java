/**
 * Learns from data which things are alike, as one graph for each dimension of the data. Start at
 * {@link org.productgraph.ProductGraphLearner}.
 *
 * <h2>Terms</h2>
 *
 * <p>Suppose that 30 stations each record a temperature every hour, for a year.
 *
 * <ul>
 *   <li>An <em>axis</em> is a dimension that gets a graph: here the station, and the hour of the
 *       day. Its positions are the graph's <em>nodes</em>.
 *   <li>A <em>sample</em> is one repeat of the whole array, here one day of 30 by 24
 *       <em>cells</em>. The samples together are the <em>signals</em>. A cell holds a
 *       <em>reading</em>, or NaN for a <em>gap</em>.
 *   <li>A <em>fibre</em> of an axis is a line of cells along it, such as all stations at noon on
 *       one day.
 *   <li>The <em>distance</em> between two nodes is their mean squared difference over the fibres.
 *       Nodes at a short distance tend to get an edge, and a greater <em>weight</em> means a closer
 *       tie.
 *   <li>A node's <em>degree</em> is the sum of its edges' weights. The setting <em>mean degree</em>
 *       is different: it is the mean number of edges at a node.
 *   <li>The <em>Laplacian</em> L of a graph is the matrix with the degrees on its diagonal and the
 *       negated weights elsewhere. Its <em>trace</em> is the sum of the degrees.
 *   <li>A <em>component</em> is a connected piece of a graph, which no edge joins to the rest.
 *   <li>A <em>factor</em> is the graph of one axis. The <em>product graph</em>, or Cartesian
 *       product of the factors, has a node for each cell. It links two cells if they differ on one
 *       axis only and that axis's factor has the edge.
 * </ul>
 *
 * <h2>Failures</h2>
 *
 * <p>Data or settings that cannot be used end in an {@link
 * org.productgraph.run.InvalidInputException}. Nodes, samples and axes are numbered from 0. A
 * number out of range is a mistake in the program; the methods that are sure to catch it throw an
 * {@link java.lang.IndexOutOfBoundsException}, and say so. No argument may be null unless it is
 * marked {@code @Nullable}. A computation that does not converge still returns a result, which says
 * so.
 *
 * <h2>Source</h2>
 *
 * <p>"The paper" in this documentation is S. K. Kadambari and S. P. Chepuri, <i>Product Graph
 * Learning from Multi-domain Data with Sparsity and Rank Constraints</i>, arXiv 2012.08090.
 */
@NullMarked
package org.productgraph;

import org.jspecify.annotations.NullMarked;
