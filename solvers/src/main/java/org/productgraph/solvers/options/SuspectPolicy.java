package org.productgraph.solvers.options;

/**
 * What becomes of the readings that look like a sensor's fault. They are named either way.
 *
 * @since 0.3.0
 */
public enum SuspectPolicy {
  /** They inform no result, as if they were gaps. */
  IGNORE,

  /** They count like any other reading. */
  USE
}
