/** JMH benchmarks; docs/performance.md says how to run them. */
@NullMarked
package org.productgraph.benchmarks;

import org.jspecify.annotations.NullMarked;
