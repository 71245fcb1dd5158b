/** The extension point for filling gaps. {@code SignalRestorer} in {@code pgl-solvers} calls it. */
package org.productgraph.restore;
