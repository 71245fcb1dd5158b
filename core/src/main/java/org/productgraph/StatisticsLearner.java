package org.productgraph;

import java.util.concurrent.CancellationException;
import org.productgraph.run.InvalidInputException;
import org.productgraph.signal.Signals;
import org.productgraph.signal.Statistics;

/**
 * A learner that needs only {@link Statistics}, and so works on streamed or distributed data.
 *
 * @since 0.1.0
 */
public interface StatisticsLearner extends Learner {
  /**
   * Learns the graphs from statistics.
   *
   * @throws InvalidInputException if the statistics or the settings allow no graph
   * @throws CancellationException if the thread is interrupted
   */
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
