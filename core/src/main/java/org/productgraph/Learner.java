package org.productgraph;

import java.util.Set;
import org.productgraph.plugin.Provider;
import org.productgraph.signal.Signals;

/**
 * The extension point for methods that turn signals into a product graph. Users reach a learner
 * through {@link ProductGraphLearner}, which checks the settings first.
 */
public interface Learner extends Provider {
  /** Returns the settings that this method honours. */
  Set<Feature> features();

  /** Learns the graphs. A result that has not converged says so in its status. */
  LearnedGraph learn(Signals signals, Settings settings);
}
