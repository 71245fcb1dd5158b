package org.productgraph.solvers.internal.choice.auto;

import java.util.Optional;
import org.productgraph.AxisSettings;
import org.productgraph.Settings;
import org.productgraph.plugin.Choice;
import org.productgraph.signal.Distance;
import org.productgraph.signal.Signals;

/**
 * The distance for one axis.
 *
 * @param distance its name, with any parameter
 * @param reason sentences for the user
 * @param fitsModel whether the nodes look as the paper's model makes them
 */
public record DistanceChoice(String distance, String reason, boolean fitsModel) {
  /** What a method makes of the distances. */
  public enum Use {
    /** It ranks pairs, and can compare the values as they are. */
    VALUES,
    /** It ranks pairs by their correlations. */
    CORRELATIONS,
    /** It tests correlations against chance, so none may come about by accident. */
    TESTS
  }

  /** Chooses from the data, unless the user has. */
  public static DistanceChoice of(Signals signals, AxisSettings axis, Use use, Settings settings) {
    Optional<String> given = axis.distance().map(Choice::toString);
    String asked = "It was asked for.";
    if (given.isPresent() && !given.get().equals(Distance.VALUES)) {
      return new DistanceChoice(given.get(), asked, false);
    }
    if (given.isPresent() && use != Use.VALUES) {
      return new DistanceChoice(
          Distance.CORRELATION, "It stands in for 'values', since only correlations count.", false);
    }
    DistanceChoice choice = new DistanceTrial(signals, axis, settings.execution()).choose(use);
    return given.map(name -> new DistanceChoice(name, asked, choice.fitsModel())).orElse(choice);
  }
}
