package org.productgraph.solvers.internal.likelihood.direct;

import java.util.OptionalDouble;
import org.productgraph.Settings;
import org.productgraph.internal.Normal;
import org.productgraph.internal.Require;
import org.productgraph.internal.checks.Correlations;
import org.productgraph.plugin.Arguments;
import org.productgraph.signal.Statistics;

/** How strong a pair of an axis must be for an edge. Each test allows for that pair's readings. */
final class Thresholds {
  /** The usual level of significance. */
  private static final double CHANCE = 0.05;

  /**
   * With many readings, trifles become significant. Below this a link explains under 1% of what the
   * other nodes leave unexplained. The public networks score alike from 0.05 to 0.15.
   */
  private static final double TRIFLING = 0.1;

  private final Correlations errors;
  private final double dependence;
  private final OptionalDouble smallest;
  private final double relatedScore;
  private final double directScore;

  Thresholds(Statistics statistics, int m, int nodes, Settings settings) {
    errors = new Correlations(statistics, m);
    dependence = statistics.dependence(m);
    smallest = smallest(settings);
    double pairs = Math.max(1, nodes * (nodes - 1.0) / 2);
    relatedScore = -Normal.quantile(CHANCE / pairs);
    directScore = -Normal.quantile(CHANCE * Math.max(1, nodes) / pairs);
  }

  /** Returns the least partial correlation that the user has asked for. */
  static OptionalDouble smallest(Settings settings) {
    Arguments arguments = settings.method().arguments();
    if (!arguments.has("smallest")) {
      return OptionalDouble.empty();
    }
    double value = arguments.number("smallest");
    Require.that(
        value >= 0 && value < 1,
        "The parameter smallest of 'direct' is a partial correlation, from 0 to below 1, not %s.",
        arguments.text("smallest"));
    return OptionalDouble.of(value);
  }

  /** Returns the correlation that any two unrelated nodes reach in one data set of twenty. */
  double related(int first, int second) {
    return threshold(relatedScore, first, second);
  }

  /** Returns the partial correlation that lets in one false edge for every twenty nodes. */
  double direct(int first, int second) {
    return threshold(directScore, first, second);
  }

  /** Returns the partial correlation that even an edge which holds nodes together must have. */
  double least() {
    return smallest.orElse(0);
  }

  private double threshold(double score, int first, int second) {
    return Math.max(
        smallest.orElse(TRIFLING),
        Math.tanh(score * errors.standardError(first, second, dependence)));
  }
}
