/** What the learners of all modules do alike with their results. */
@NullMarked
package org.productgraph.internal.result;

import org.jspecify.annotations.NullMarked;
