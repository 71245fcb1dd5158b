/**
 * Finds methods, solvers, distances and file formats by name. Each is a {@link
 * org.productgraph.plugin.Provider} of an interface, its <em>extension point</em>. A {@link
 * org.productgraph.plugin.Registry} loads the built-in ones and those of other jars alike, with
 * {@link java.util.ServiceLoader}.
 */
@NullMarked
package org.productgraph.plugin;

import org.jspecify.annotations.NullMarked;
