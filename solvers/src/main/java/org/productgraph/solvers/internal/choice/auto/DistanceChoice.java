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
  /**
   * Chooses from the data, unless the user has.
   *
   * @param levelsCount whether the method can compare the values as they are
   */
  public static DistanceChoice of(
      Signals signals, AxisSettings axis, boolean levelsCount, Settings settings) {
    Optional<String> given = axis.distance().map(Choice::toString);
    String asked = "It was asked for.";
    if (given.isPresent() && !given.get().equals(Distance.VALUES)) {
      return new DistanceChoice(given.get(), asked, false);
    }
    if (given.isPresent() && !levelsCount) {
      return new DistanceChoice(
          Distance.CORRELATION, "It stands in for 'values', since only correlations count.", false);
    }
    DistanceChoice choice =
        new DistanceTrial(signals, axis, settings.execution()).choose(levelsCount);
    return given.map(name -> new DistanceChoice(name, asked, choice.fitsModel())).orElse(choice);
  }
}
