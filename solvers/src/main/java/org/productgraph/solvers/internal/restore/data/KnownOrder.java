package org.productgraph.solvers.internal.restore.data;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.productgraph.AxisSettings;
import org.productgraph.internal.Require;
import org.productgraph.restore.Readings;
import org.productgraph.signal.Axis;

/**
 * What the user has said of the order of the axes.
 *
 * @param axes those that are in order
 * @param positions by axis, where its nodes lie, should it be in order
 */
public record KnownOrder(Set<String> axes, Map<String, double[]> positions) {
  public static final KnownOrder NONE = new KnownOrder(Set.of(), Map.of());

  public KnownOrder with(String axis) {
    Set<String> more = new TreeSet<>(axes);
    more.add(axis);
    return new KnownOrder(more, positions);
  }

  public KnownOrder with(String axis, double[] places) {
    Map<String, double[]> more = new TreeMap<>(positions);
    more.put(axis, places.clone());
    return new KnownOrder(axes, more);
  }

  /** Returns some readings with the positions of their nodes. A chain that was fixed stays even. */
  Readings placed(Readings readings, List<AxisSettings> settings) {
    List<String> names = new Samples(readings).axes().stream().map(Axis::name).toList();
    axes.forEach(axis -> Require.axis(axis, names));
    positions.keySet().forEach(axis -> Require.axis(axis, names));
    Readings placed = readings;
    for (AxisSettings own : settings) {
      double[] places = positions.get(own.axis().name());
      if (places != null && own.fixed().isEmpty()) {
        placed = placed.withPositions(1 + names.indexOf(own.axis().name()), places);
      }
    }
    return placed;
  }

  /** Returns whether an axis runs through all of time, as dates do and the times of day do not. */
  boolean isCalendar(Axis axis) {
    return axes.contains(axis.name()) && !axis.label(0).matches("\\d+:\\d\\d.*");
  }
}
