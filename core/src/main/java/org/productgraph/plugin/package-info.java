/** Named providers, found with {@link java.util.ServiceLoader}, and their parameters. */
@NullMarked
package org.productgraph.plugin;

import org.jspecify.annotations.NullMarked;
