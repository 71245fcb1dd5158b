package org.productgraph.solvers.internal.choice.auto;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.productgraph.internal.Text;
import org.productgraph.internal.checks.Sizes;
import org.productgraph.signal.Distance;
import org.productgraph.solvers.internal.choice.distance.Drift;

/**
 * The distance for one axis, and the rules that choose it.
 *
 * @param distance its name
 * @param reason a sentence for the user
 * @param fitsModel whether the nodes look as the paper's model makes them
 */
record DistanceChoice(String distance, String reason, boolean fitsModel) {
  /**
   * A node's own drift is worth removing if it is this many standard errors, of 1 / sqrt(readings).
   */
  private static final double SURE = 3;

  /**
   * The adjacency below which an axis is itself ordered. Hours, days and time slots gave 0.07 to
   * 0.38, and stations 0.56 or more, on public tables of traffic, climate and epidemics.
   */
  private static final double ORDERED = 0.45;

  /**
   * Applies the rules.
   *
   * @param dimensions names the dimensions along which a node's readings lie
   * @param repeated whether there are samples enough to show that they are independent
   */
  static DistanceChoice of(AxisProfile profile, List<String> dimensions, boolean repeated) {
    if (profile.readings() < Sizes.FEWEST_READINGS) {
      return new DistanceChoice(
          Distance.VALUES,
          "The nodes have too few readings to show how they vary together.",
          false);
    }

    if (profile.copies()) {
      return new DistanceChoice(
          Distance.VALUES,
          "The nodes differ in level and scale alone, so only those can tell them apart.",
          false);
    }
    for (Drift along : profile.drifts()) {
      if (along.severeShare() > 0) {
        return changes(
            "%.0f%% of the nodes drift so much along %s that unrelated ones would seem related.",
            100 * along.severeShare(), dimensions.get(along.dimension()));
      }
    }
    // Likeness along another axis is part of the model, if independent samples repeat it.
    boolean independent =
        profile.drifts().stream().noneMatch(along -> along.dimension() == 0 || !repeated);
    if (independent && profile.equalSizes() && !hasHeavyTails(profile)) {
      return new DistanceChoice(
          Distance.VALUES,
          "The nodes have like levels and scales, light tails and no drift.",
          true);
    }
    Optional<Drift> drift = profile.drifts().stream().findFirst();
    boolean filterable =
        drift.isPresent() && drift.get().correlation() * Math.sqrt(profile.readings()) >= SURE;
    boolean ordered = profile.adjacency() < ORDERED;
    if (filterable && !ordered && !profile.mostlyTies()) {
      return changes(
          "The readings drift along %s (successive ones correlate by %.2f), which would hide which"
              + " nodes are related.",
          dimensions.get(drift.get().dimension()), drift.get().correlation());
    }
    return standardized(profile, drift.isPresent() && ordered);
  }

  /** Above a kurtosis of 4, a variance is as uncertain as that of a third fewer normal readings. */
  private static boolean hasHeavyTails(AxisProfile profile) {
    return profile.kurtosis() > 4;
  }

  private static DistanceChoice changes(String reason, Object... values) {
    return new DistanceChoice("changes", Text.format(reason, values), false);
  }

  private static DistanceChoice standardized(AxisProfile profile, boolean orderedAndDrifting) {
    List<String> findings = new ArrayList<>();
    if (!profile.equalSizes()) {
      findings.add("The nodes differ in level or scale.");
    }
    if (hasHeavyTails(profile)) {
      findings.add(
          Text.format("The readings have heavy tails (kurtosis %.1f).", profile.kurtosis()));
    }
    if (orderedAndDrifting) {
      findings.add("The axis is itself ordered, so the drift that its neighbours share is kept.");
    } else if (findings.isEmpty()) {
      findings.add("The readings drift, but are too few or too often equal to take changes of.");
    }
    return new DistanceChoice(
        hasHeavyTails(profile) ? "rank" : "correlation", String.join(" ", findings), false);
  }

  /** Returns a choice that streams, in place of one that would hold all the values. */
  DistanceChoice streaming() {
    return Set.of(Distance.VALUES, "correlation").contains(distance)
        ? this
        : new DistanceChoice(
            "correlation",
            Text.format(
                "%s That calls for '%s', but there is too little memory to hold all the values.",
                reason, distance),
            false);
  }
}
