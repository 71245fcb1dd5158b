/** One class for each command. */
@NullMarked
package org.productgraph.app.command;

import org.jspecify.annotations.NullMarked;
