package org.productgraph;

import java.util.Set;
import java.util.concurrent.CancellationException;
import org.productgraph.plugin.Provider;
import org.productgraph.run.InvalidInputException;
import org.productgraph.signal.Signals;

/**
 * The extension point for methods that turn signals into a product graph. Users reach a learner
 * through {@link ProductGraphLearner}, which checks the settings first.
 *
 * @since 0.1.0
 */
public interface Learner extends Provider {
  /** Returns the settings that this method honours. */
  Set<Feature> features();

  /**
   * Learns the graphs. A result that has not converged says so in its status.
   *
   * @throws InvalidInputException if the signals or the settings allow no graph
   * @throws CancellationException if the thread is interrupted
   */
  LearnedGraph learn(Signals signals, Settings settings);
}
