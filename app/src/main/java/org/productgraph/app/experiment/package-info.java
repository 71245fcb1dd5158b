/** Comparisons of methods: on the user's data, and in the paper's experiments. */
@NullMarked
package org.productgraph.app.experiment;

import org.jspecify.annotations.NullMarked;
