package org.productgraph;

import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import org.productgraph.run.InvalidInputException;
import org.productgraph.signal.Signals;
import org.productgraph.signal.Statistics;

/**
 * A method that looks at the data and then chooses another method and its settings, as {@code auto}
 * does.
 *
 * @since 0.2.0
 */
public interface DelegatingLearner extends Learner {
  /**
   * What was chosen, and why.
   *
   * @param learner {@link Settings#asked} with the choices added, and a method that does not
   *     delegate or is also a {@link StatisticsLearner}
   * @param reasons for the name of an axis, why it has its distance
   * @param choices sentences on the choices that concern no single axis
   * @since 0.2.0
   */
  record Decision(ProductGraphLearner learner, Map<String, String> reasons, List<String> choices) {
    /** Copies the reasons and the choices. */
    public Decision {
      reasons = Map.copyOf(reasons);
      choices = List.copyOf(choices);
    }
  }

  /**
   * Chooses a method and its settings for some signals.
   *
   * @throws InvalidInputException if no choice suits the signals and the settings
   * @throws CancellationException if the thread is interrupted
   */
  Decision decide(Signals signals, Settings settings);

  /**
   * Chooses a method and its settings where there are only statistics, whose distances stand.
   *
   * @throws InvalidInputException if the choice needs the signals, as it does by default
   * @since 0.3.0
   */
  default Decision decide(Statistics statistics, Settings settings) {
    throw ProductGraphLearner.needsSignals(this);
  }

  @Override
  default LearnedGraph learn(Signals signals, Settings settings) {
    return settings.asked().learn(signals);
  }
}
