package org.productgraph.spark.internal;

import java.io.Serializable;
import org.productgraph.run.Execution;
import org.productgraph.signal.Signals;

/**
 * What one pass over the blocks gathers.
 *
 * @param <T> the sums of some batches, which must be serializable
 */
interface Measure<T> extends Serializable {
  T of(Signals batch, Execution execution);

  T merge(T first, T second);
}
