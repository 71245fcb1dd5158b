/** Groups of options that several commands share, and what they mean to the libraries. */
@NullMarked
package org.productgraph.app.options;

import org.jspecify.annotations.NullMarked;
