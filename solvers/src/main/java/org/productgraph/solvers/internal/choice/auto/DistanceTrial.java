package org.productgraph.solvers.internal.choice.auto;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.productgraph.AxisSettings;
import org.productgraph.internal.Memory;
import org.productgraph.internal.Text;
import org.productgraph.internal.pairs.Neighbours;
import org.productgraph.run.Execution;
import org.productgraph.signal.Distance;
import org.productgraph.signal.Signals;
import org.productgraph.solvers.internal.choice.auto.DistanceChoice.Use;
import org.productgraph.solvers.internal.choice.distance.Baselines;
import org.productgraph.solvers.internal.choice.distance.Changes;
import org.productgraph.solvers.internal.choice.distance.Drift;
import org.productgraph.solvers.internal.choice.distance.NodeSeries;
import org.productgraph.solvers.internal.choice.distance.Ranks;
import org.productgraph.solvers.internal.choice.distance.Trends;

/**
 * Chooses the distance of one axis, by trying the candidates on an {@link Excerpt}. The one that
 * suits the tails of the readings stands, unless another has a clearly better {@link Agreement}.
 */
final class DistanceTrial {
  /**
   * On public data, narrower wins picked the better graph no more often than chance, and a drift
   * that misled lost by 0.09 or more. To choose it again, compare agreement and accuracy in
   * benchmarks/known.py.
   */
  private static final double CLEARLY = 0.05;

  /** Fewer samples cannot show whether they are independent. */
  private static final int REPEATED = 5;

  private static final String RANK = "rank";
  private static final String CHANGES = "changes";

  private final Signals signals;
  private final int m;
  private final Execution execution;
  private final Agreement agreement;
  private final NodeSeries excerpt;
  private final List<Drift> drifts;
  private final Optional<Drift> severe;
  private final Map<String, Double> agreements = new HashMap<>();
  private final Map<String, List<Neighbours>> halves = new HashMap<>();

  DistanceTrial(Signals signals, AxisSettings axis, Execution execution) {
    this.signals = signals;
    this.execution = execution;
    m = signals.axes().indexOf(axis.axis());
    excerpt = Excerpt.of(signals, m, execution);
    drifts = Drift.of(excerpt, execution);
    severe = drifts.stream().filter(drift -> drift.severeShare() > 0).findFirst();
    agreement = new Agreement(axis.linksOpposites(), execution);
  }

  DistanceChoice choose(Use use) {
    boolean levelsCount = use == Use.VALUES;
    String unprepared = levelsCount ? Distance.VALUES : Distance.CORRELATION;
    Optional<AxisProfile> measured =
        excerpt.isEmpty() ? Optional.empty() : Optional.of(new AxisProfile(excerpt, execution));
    if (measured.isEmpty() || measured.get().hasFewReadings()) {
      return new DistanceChoice(
          unprepared, "The nodes have too few readings to show how they vary together.", false);
    }
    AxisProfile profile = measured.get();
    if (profile.areCopies()) {
      return new DistanceChoice(
          unprepared,
          "The nodes differ in level and scale alone, so only those can tell them apart.",
          false);
    }
    // A severe drift leaves too few independent readings to show that the tails are light.
    String usual = profile.hasHeavyTails() || severe.isPresent() ? RANK : Distance.CORRELATION;
    boolean baselines = profile.hasBaselines();
    double gain = baselines ? gainWithoutBaselines(usual) : 0;
    List<String> findings = unlikeModel(profile);
    // The model gives samples baselines too, and removing those gains a little.
    boolean misled = gain >= CLEARLY && gain > (1 - agreement(usual, "")) / 2;
    if (levelsCount && findings.isEmpty() && !misled) {
      return new DistanceChoice(
          Distance.VALUES,
          "The nodes have like levels and scales, light tails and no drift.",
          true);
    }
    boolean removes = baselines && gain > -CLEARLY;
    if (removes) {
      findings.add("Each sample has baselines of its own, which are removed.");
    }
    DistanceChoice choice =
        streaming(best(profile, usual, removes ? Baselines.REMOVED : "", use, findings));
    return use == Use.TESTS && !removes && profile.hasTrends()
        ? new DistanceChoice(
            choice.distance() + Trends.REMOVED,
            choice.reason() + " Slow trends, which correlate by accident, are removed.",
            false)
        : choice;
  }

  /** Says how the data departs from the paper's model, on which {@code values} is best. */
  private List<String> unlikeModel(AxisProfile profile) {
    List<String> findings = new ArrayList<>();
    if (severe.isPresent()) {
      findings.add(
          Text.format(
              "%.0f%% of the nodes drift so much along %s that unrelated ones can seem related.",
              100 * severe.get().severeShare(), name(severe.get())));
      return findings;
    }
    if (!profile.hasEqualSizes()) {
      findings.add("The nodes differ in level or scale.");
    }
    if (profile.hasHeavyTails()) {
      findings.add(
          Text.format("The readings have heavy tails (kurtosis %.1f).", profile.kurtosis()));
    } else if (profile.isCoarse()) {
      findings.add("The readings take only a few values.");
    }
    // Likeness along another axis is part of the model, if independent samples repeat it.
    drifts.stream()
        .filter(drift -> drift.dimension() == 0 || signals.samples() < REPEATED)
        .findFirst()
        .ifPresent(drift -> findings.add("The readings drift along " + name(drift) + "."));
    return findings;
  }

  /** Halves that share a run share its baselines, and cannot judge them. */
  private double gainWithoutBaselines(String distance) {
    return excerpt.dimensions().size(0) < Agreement.FEWEST_BLOCKS
        ? 0
        : agreement(distance, Baselines.REMOVED) - agreement(distance, "");
  }

  private DistanceChoice best(
      AxisProfile profile, String usual, String suffix, Use use, List<String> findings) {
    if (severe.isPresent() && (use == Use.TESTS || driftMisleads(usual, suffix))) {
      return new DistanceChoice(CHANGES + suffix, String.join(" ", findings), false);
    }
    List<String> candidates = new ArrayList<>(List.of(Distance.CORRELATION, RANK));
    if (profile.hasHeavyTails() && profile.hasGaps()) {
      // Two nodes seem alike, in both halves, if the outliers of each lie in the other's gaps.
      candidates.remove(Distance.CORRELATION);
    }
    if (!drifts.isEmpty() && !Drift.isMostlyTies(excerpt)) {
      candidates.add(CHANGES);
    }
    if (candidates.size() == 1) {
      return new DistanceChoice(usual + suffix, String.join(" ", findings), false);
    }
    String best = usual;
    for (String candidate : candidates) {
      best = agreement(candidate, suffix) >= agreement(best, suffix) + CLEARLY ? candidate : best;
    }
    findings.add(
        Text.format(
            "Halves of the data agree on the nodes' neighbours by %s, so %s.",
            candidates.stream()
                .map(name -> Text.format("%.0f%% under '%s'", 100 * agreement(name, suffix), name))
                .collect(Collectors.joining(", ")),
            best.equals(usual) ? "no other is clearly better" : "this one is clearly better"));
    return new DistanceChoice(best + suffix, String.join(" ", findings), false);
  }

  /**
   * Smooth curves, such as spectra or the rows of an image, drift as much as random walks do. But
   * the changes of curves confirm most of their neighbours. Those of walks, or of series that only
   * share a trend, do not.
   */
  private boolean driftMisleads(String distance, String suffix) {
    double confirmed = Agreement.across(halves(distance, suffix), halves(CHANGES, suffix));
    return confirmed < Agreement.byChance(excerpt.size()) + CLEARLY
        || confirmed < agreement(distance, suffix) / 2;
  }

  private double agreement(String distance, String suffix) {
    if (severe.isPresent()) {
      List<Neighbours> both = halves(distance, suffix);
      return Agreement.across(both, both);
    }
    return agreements.computeIfAbsent(
        distance + suffix, key -> agreement.ofDealtHalves(prepared(distance, suffix)));
  }

  private List<Neighbours> halves(String distance, String suffix) {
    return halves.computeIfAbsent(
        distance + suffix, key -> agreement.consecutiveHalves(prepared(distance, suffix)));
  }

  private NodeSeries prepared(String distance, String suffix) {
    NodeSeries series =
        suffix.isEmpty() ? excerpt.copy() : Excerpt.of(Baselines.removed(signals, m), m, execution);
    switch (distance) {
      case RANK -> series.forEach(execution, (node, values) -> Ranks.toNormalScores(values, 0));
      case CHANGES -> Changes.toNormalScores(series, execution);
      default -> series.standardize(execution);
    }
    return series;
  }

  private String name(Drift drift) {
    int d = drift.dimension();
    return d == 0 ? "the samples" : Text.quoted(signals.axes().get(d <= m ? d - 1 : d).name());
  }

  /** Ranks hold all the values, and half of the memory is for the distances and the solver. */
  private DistanceChoice streaming(DistanceChoice choice) {
    String distance = choice.distance();
    if (distance.startsWith(Distance.CORRELATION)
        || NodeSeries.bytes(signals) <= Memory.budget() / 2) {
      return choice;
    }
    return new DistanceChoice(
        Distance.CORRELATION + (distance.endsWith(Baselines.REMOVED) ? Baselines.REMOVED : ""),
        Text.format(
            "%s That calls for '%s', but there is too little memory to hold all the values.",
            choice.reason(), distance),
        false);
  }
}
