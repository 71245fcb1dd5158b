package org.productgraph.signal;

import org.productgraph.plugin.Arguments;
import org.productgraph.plugin.Provider;
import org.productgraph.run.Execution;

/**
 * The extension point for what makes two nodes alike. A distance prepares each node's readings, and
 * the mean squared difference of the prepared readings is what the learners then see, so every
 * solver and certificate applies as it is.
 *
 * @since 0.2.0
 */
public interface Distance extends Provider {
  /** The name of the default, which compares the values as they are. */
  String VALUES = "values";

  /** What a distance is told. */
  interface Context {
    /** Returns the data. */
    Signals signals();

    /** Returns the position, among the axes of the data, of the axis whose nodes are compared. */
    int axis();

    /** Returns the mean and deviation of each node of that axis. */
    NodeScales scales();

    /** Returns the values of the distance's parameters. */
    Arguments arguments();

    /** Returns the thread limit and progress listener. */
    Execution execution();
  }

  /**
   * Returns the signals to compare the nodes on. They must have the context's axis, and may have
   * any other axes and any number of samples. A node whose prepared readings are all the same gets
   * no edge from the built-in learners.
   */
  Signals prepare(Context context);
}
