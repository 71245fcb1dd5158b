package org.productgraph;

import org.productgraph.signal.Signals;
import org.productgraph.signal.Statistics;

/** A learner that needs only {@link Statistics}, and so works on streamed or distributed data. */
public interface StatisticsLearner extends Learner {
  /** Learns the graphs from statistics. */
  LearnedGraph learn(Statistics statistics, Settings settings);

  @Override
  default LearnedGraph learn(Signals signals, Settings settings) {
    return new StatisticsRun(this, settings).learn(settings.asked().statistics(signals));
  }
}
