package org.productgraph.solvers.internal.choice.clusters;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.productgraph.internal.Text;

/** Which level of a {@link Ladder} holds the clusters, if any does. */
final class Verdict {
  /**
   * About 98 in 100 draws of chains, rings, grids and random graphs stay below this agreement at
   * every level, and public data with known groups is above it. ClusterSearchTest has such draws.
   */
  private static final double CLEAR = 0.62;

  /** A step this wide, which at least doubles the eigenvalue, is a clear gap. */
  private static final double WIDE = 0.25;

  /** Another seed changes a level's merit by about a tenth. */
  private static final double NEARLY = 0.8;

  private static final int MOST_RIVALS = 4;

  /** The levels with more than one cluster, the best first. */
  private final List<Level> ranked;

  private final Optional<Level> chosen;

  /**
   * Takes the level of highest merit, provided that some level is clear. A clear level that ends at
   * a clear gap in the graph's eigenvalues comes first.
   */
  Verdict(List<Level> levels, double[] eigenvalues) {
    ranked =
        levels.stream()
            .filter(level -> !level.isOneButForKnots())
            .sorted(Comparator.comparingDouble(Level::merit).reversed())
            .toList();
    List<Level> clear = ranked.stream().filter(Verdict::isClear).toList();
    chosen =
        clear.stream()
            .filter(level -> hasGapAfter(level.count(), eigenvalues))
            .findFirst()
            .or(() -> clear.isEmpty() ? Optional.empty() : Optional.of(ranked.get(0)));
  }

  private static boolean hasGapAfter(int count, double[] eigenvalues) {
    return count < eigenvalues.length
        && eigenvalues[count] - eigenvalues[count - 1] > Math.max(WIDE, eigenvalues[count - 1]);
  }

  private static boolean isClear(Level level) {
    return level.agreement() >= CLEAR;
  }

  Optional<Level> chosen() {
    return chosen;
  }

  /** Says how sure the answer is. */
  String sureness() {
    if (chosen.isEmpty()) {
      return "There are no clear clusters"
          + ranked.stream()
              .max(Comparator.comparingDouble(Level::agreement))
              .map(
                  best ->
                      Text.format(
                          ": when the graph is perturbed, the best division, into %d, holds by"
                              + " only %.0f%%, and %.0f%% is needed.",
                          best.count(), Math.floor(100 * best.agreement()), 100 * CLEAR))
              .orElse(".");
    }
    Level level = chosen.get();
    Map<Integer, String> rivals = new TreeMap<>();
    for (Level rival : ranked) {
      boolean near = rival.merit() >= NEARLY * level.merit();
      if (near && rival.count() != level.count() && rivals.size() < MOST_RIVALS) {
        rivals.putIfAbsent(rival.count(), describe(rival));
      }
    }
    return Text.format(
        "Their agreement under perturbation is %.0f%%%s. %s",
        100 * level.agreement(),
        isClear(level) ? "" : ", which is low: there are clusters, but these borders are not sharp",
        rivals.isEmpty()
            ? "No other number is nearly as good."
            : "Nearly as good: " + String.join(", ", rivals.values()) + ".");
  }

  private static String describe(Level level) {
    return Text.format("%d (%.0f%%)", level.count(), 100 * level.agreement());
  }
}
