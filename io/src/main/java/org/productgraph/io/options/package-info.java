/** What a user says about a file. */
@NullMarked
package org.productgraph.io.options;

import org.jspecify.annotations.NullMarked;
