package org.productgraph.signal;

import org.productgraph.plugin.Arguments;
import org.productgraph.plugin.Provider;
import org.productgraph.run.Execution;
import org.productgraph.run.InvalidInputException;

/**
 * The extension point for what makes two nodes alike. A distance prepares each node's readings, and
 * the learners then see the mean squared difference of the prepared readings. So every solver works
 * with every distance. {@code pgl-solvers} has these:
 *
 * <ul>
 *   <li>{@code values} leaves the readings as they are. Use it if the nodes' levels matter.
 *   <li>{@code correlation} brings each node to mean 0 and standard deviation 1. Use it if nodes
 *       differ in level or scale.
 *   <li>{@code rank} goes by the order of a node's readings. Use it if there are also outliers.
 *   <li>{@code changes} ranks what is new in each reading. Use it for series that drift, as prices
 *       do.
 * </ul>
 *
 * <p>The last two hold all values in memory, at 8 bytes each.
 *
 * @since 0.2.0
 */
public interface Distance extends Provider {
  /** The name of the default, which compares the values as they are. */
  String VALUES = "values";

  /**
   * The name of the distance that brings each node to mean 0 and deviation 1.
   *
   * @since 0.3.0
   */
  String CORRELATION = "correlation";

  /**
   * What a distance is told.
   *
   * @since 0.2.0
   */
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
   *
   * @throws InvalidInputException if the distance cannot be used on this data
   */
  Signals prepare(Context context);

  /**
   * Returns the words for the readings that this distance can use, as they complete the warning
   * "node 3 has no readings".
   *
   * @since 0.3.0
   */
  default String usableReadings() {
    return "readings";
  }
}
