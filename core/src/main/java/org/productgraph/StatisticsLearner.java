package org.productgraph;

import org.productgraph.signal.Signals;
import org.productgraph.signal.Statistics;

/** A learner that needs only {@link Statistics}, and so works on streamed or distributed data. */
public interface StatisticsLearner extends Learner {
  /** Learns the graphs from statistics. */
  LearnedGraph learn(Statistics statistics, Settings settings);

  /**
   * Returns whether this method may ask for the {@linkplain Statistics#hasDistances distances} of
   * an axis whose graph is fixed, as it may by default. If not, they are not gathered, and such an
   * axis costs time and memory in proportion to the data, rather than to its pairs of nodes.
   *
   * @since 0.2.0
   */
  default boolean readsFixedAxes() {
    return true;
  }

  @Override
  default LearnedGraph learn(Signals signals, Settings settings) {
    return new StatisticsRun(this, settings).learn(settings.statistics(signals, this));
  }
}
