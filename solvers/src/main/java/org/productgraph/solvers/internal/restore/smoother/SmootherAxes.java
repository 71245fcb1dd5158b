package org.productgraph.solvers.internal.restore.smoother;

import java.util.ArrayList;
import java.util.List;
import org.productgraph.AxisSettings;
import org.productgraph.Feature;
import org.productgraph.Learner;
import org.productgraph.ProductGraphLearner;
import org.productgraph.graph.SparseLaplacian;
import org.productgraph.restore.Readings;
import org.productgraph.signal.Axis;
import org.productgraph.solvers.internal.restore.data.Levels;
import org.productgraph.solvers.internal.restore.data.RestorerSettings;
import org.productgraph.solvers.internal.restore.data.Samples;

/**
 * The part that each axis plays in the smoother. Axes are numbered from 0, without the samples.
 *
 * @param asked with a chain for time, if one was added
 * @param all each axis with its settings
 * @param time the last axis if it is ordered and has a fixed graph, or -1
 */
public record SmootherAxes(RestorerSettings asked, List<AxisSettings> all, int time) {
  /** In usual steps. A shorter one would slow the solves, and its ends are as good as tied. */
  private static final double SHORTEST_STEP = 0.1;

  /** Takes the axes as the user gave them. */
  public static SmootherAxes given(Readings readings, RestorerSettings asked) {
    List<AxisSettings> all = asked.learner().settingsFor(new Samples(readings).axes()).axes();
    int last = all.size() - 1;
    boolean linked = all.get(last).fixed().filter(graph -> graph.edgeCount() > 0).isPresent();
    int time = linked && readings.ordered().contains(last + 1) ? last : -1;
    return new SmootherAxes(asked, all, time);
  }

  /**
   * Makes the last axis a chain if it is ordered, unless the user has spelled out the smoother or
   * that axis.
   */
  public static SmootherAxes withChain(Readings readings, RestorerSettings asked) {
    SmootherAxes given = given(readings, asked);
    int axis = given.all.size() - 1;
    Learner method = asked.learner().settingsFor(new Samples(readings).axes()).method().provider();
    if (!readings.ordered().contains(axis + 1)
        || asked.fixesSmoother()
        || given.hasOwnSettings(axis)
        || !method.features().contains(Feature.FIXED)) {
      return given;
    }
    Axis time = given.all.get(axis).axis();
    ProductGraphLearner chained = asked.learner().withFixed(time.name(), chain(readings, axis + 1));
    return given(readings, asked.withLearner(chained));
  }

  /** A random walk's variance grows with the length of a step, so its link weakens with that. */
  private static SparseLaplacian chain(Readings readings, int dimension) {
    SparseLaplacian.Builder chain = SparseLaplacian.builder(readings.size(dimension));
    for (int node = 1; node < readings.size(dimension); node++) {
      double step = readings.position(dimension, node) - readings.position(dimension, node - 1);
      chain.add(node - 1, node, 1 / Math.max(SHORTEST_STEP, step));
    }
    return chain.build();
  }

  /** A setting for one axis in particular says that its graph is wanted. */
  private boolean hasOwnSettings(int axis) {
    AxisSettings own = all.get(axis);
    if (own.fixed().isPresent()
        || own.forbidden().isPresent()
        || own.components().isPresent()
        || own.suggestsComponents()) {
      return true;
    }
    List<String> shared = settingsForAnyAxis(own);
    return !shared.isEmpty()
        && (all.size() == 1
            || all.stream().anyMatch(o -> !settingsForAnyAxis(o).containsAll(shared)));
  }

  private static List<String> settingsForAnyAxis(AxisSettings axis) {
    List<String> settings = new ArrayList<>();
    axis.degree().ifPresent(degree -> settings.add("degree " + degree));
    axis.beta().ifPresent(beta -> settings.add("beta " + beta));
    axis.distance().ifPresent(distance -> settings.add("distance " + distance));
    axis.regularizers().forEach(regularizer -> settings.add("regularizer " + regularizer));
    return settings;
  }

  String name(int axis) {
    return all.get(axis).axis().name();
  }

  /**
   * Returns the levels that the smoother removes, which are those of every axis but time. On a
   * fixed graph, a node without readings gets the level of its neighbours.
   */
  public Levels levels(Readings readings, boolean scaled) {
    if (asked.isPaper()) {
      return Levels.none(readings);
    }
    Levels levels = Levels.of(readings, d -> d > 0 && d != time + 1, scaled);
    if (time >= 0 && readings.series() != Readings.NONE) {
      levels.allowForPeriods();
    }
    for (int m = 0; m < all.size(); m++) {
      int dimension = m + 1;
      all.get(m)
          .fixed()
          .ifPresent(
              graph -> levels.fillEmptyNodes(dimension, own -> Smoother.interpolated(graph, own)));
    }
    return levels;
  }
}
