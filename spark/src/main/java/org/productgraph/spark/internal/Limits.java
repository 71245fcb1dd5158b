package org.productgraph.spark.internal;

import java.util.Set;
import java.util.stream.Collectors;
import org.productgraph.AxisSettings;
import org.productgraph.DelegatingLearner;
import org.productgraph.Learner;
import org.productgraph.Settings;
import org.productgraph.StatisticsLearner;
import org.productgraph.internal.Require;
import org.productgraph.signal.Distance;

/** Which settings of a learner a cluster can serve. */
public final class Limits {
  static final String CORRELATION = Distance.CORRELATION;

  private Limits() {}

  /** Refuses a method or a distance that needs more than sums over blocks of the table. */
  public static void check(Settings settings) {
    Learner method = settings.method().provider();
    Require.that(
        !(method instanceof DelegatingLearner) || method instanceof StatisticsLearner,
        "The method '%s' makes its choices from the rows themselves, which stay on the cluster. Use"
            + " direct, or pgl, mle or knn with `withDistance(\"correlation\")` if the nodes differ"
            + " in level or scale.",
        method.name());
    Require.that(
        method instanceof StatisticsLearner,
        "The method '%s' needs the rows themselves, which stay on the cluster. Use pgl, direct, mle"
            + " or knn.",
        method.name());
    Require.that(
        settings.splits() == 0,
        "`withStability` is not available on a cluster, whose merged sums cannot be split in two."
            + " Leave it out, or learn from a part of the table on one machine.");
    for (AxisSettings axis : settings.axes()) {
      Require.that(
          Set.of(Distance.VALUES, CORRELATION).contains(distance(axis, settings)),
          "The distance '%s' of axis '%s' is not available on a cluster, where no task has all the"
              + " readings of a node. Prepare the column in Spark first, or use"
              + " `withDistance(\"correlation\")`.",
          distance(axis, settings),
          axis.axis().name());
    }
  }

  /** Checks the settings, and returns the names of the axes that are compared by correlation. */
  public static Set<String> correlatedAxes(Settings settings) {
    check(settings);
    return settings.axes().stream()
        .filter(axis -> distance(axis, settings).equals(CORRELATION))
        .map(axis -> axis.axis().name())
        .collect(Collectors.toSet());
  }

  /** A method that would choose its own distance gets the one that a cluster has to offer. */
  private static String distance(AxisSettings axis, Settings settings) {
    if (axis.fixed().isPresent()) {
      return Distance.VALUES;
    }
    boolean correlates =
        axis.linksOpposites() || settings.method().provider() instanceof DelegatingLearner;
    return axis.distance().map(Object::toString).orElse(correlates ? CORRELATION : Distance.VALUES);
  }
}
