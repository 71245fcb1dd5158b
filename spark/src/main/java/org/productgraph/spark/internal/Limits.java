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
  static final String CORRELATION = "correlation";

  private Limits() {}

  /** Refuses a method or a distance that needs more than sums over blocks of the table. */
  public static void check(Settings settings) {
    Learner method = settings.method().provider();
    Require.that(
        !(method instanceof DelegatingLearner),
        "The method '%s' makes its choices from the rows themselves, which stay on the cluster."
            + " Use pgl, mle or knn, with `withDistance(\"correlation\")` if the nodes differ in"
            + " level or scale.",
        method.name());
    Require.that(
        method instanceof StatisticsLearner,
        "The method '%s' needs the rows themselves, which stay on the cluster. Use pgl, mle or"
            + " knn.",
        method.name());
    Require.that(
        settings.splits() == 0,
        "`withStability` is not available on a cluster, whose merged sums cannot be split in two."
            + " Leave it out, or learn from a part of the table on one machine.");
    for (AxisSettings axis : settings.axes()) {
      Require.that(
          Set.of(Distance.VALUES, CORRELATION).contains(distance(axis)),
          "The distance '%s' of axis '%s' is not available on a cluster, where no task has all the"
              + " readings of a node. Prepare the column in Spark first, or use"
              + " `withDistance(\"correlation\")`.",
          distance(axis),
          axis.axis().name());
    }
  }

  /** Checks the settings, and returns the names of the axes that are compared by correlation. */
  public static Set<String> correlatedAxes(Settings settings) {
    check(settings);
    return settings.axes().stream()
        .filter(axis -> distance(axis).equals(CORRELATION))
        .map(axis -> axis.axis().name())
        .collect(Collectors.toSet());
  }

  private static String distance(AxisSettings axis) {
    return axis.distance()
        .filter(asked -> axis.fixed().isEmpty())
        .map(Object::toString)
        .orElse(Distance.VALUES);
  }
}
