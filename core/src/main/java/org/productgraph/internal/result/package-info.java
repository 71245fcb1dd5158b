/** What the learners of all modules do alike with their data and results. */
@NullMarked
package org.productgraph.internal.result;

import org.jspecify.annotations.NullMarked;
