package org.productgraph.plugin;

import java.util.List;

/**
 * A named implementation of an extension point. A jar offers one by listing its class in {@code
 * META-INF/services}. Providers have a public constructor without arguments, keep no state, and are
 * called from several threads.
 *
 * @since 0.1.0
 */
public interface Provider {
  /** Returns the name that users choose it by: letters, digits, '-', '_' and '.'. */
  String name();

  /** Returns what it does, in one line. */
  String description();

  /** Returns the parameters it accepts, as in {@code name:key=value}. Any other key is an error. */
  default List<Parameter> parameters() {
    return List.of();
  }
}
