package org.productgraph.solvers.internal.restore.data;

import java.util.function.IntPredicate;
import org.productgraph.restore.Readings;

/**
 * How time runs through some readings.
 *
 * @param series a line of time for each sensor; without an order of time, each has one cell
 * @param places the cells of each place through the samples and the dates, in no certain order
 */
record Timelines(Lines series, Lines places) {
  /**
   * Where dates or ordered samples tell what time is, each mix of the other nodes is a sensor, as
   * each point of a map is. Otherwise all but the dimension of the series are taken for time.
   */
  static Timelines of(Readings readings, KnownOrder known) {
    int time = readings.time();
    IntPredicate dates = d -> d > 0 && known.isCalendar(readings.dimensions().get(d));
    IntPredicate lasting = dates.or(d -> d == 0);
    int outer = Roles.outer(readings);
    if (outer != Readings.NONE && lasting.test(outer)) {
      Lines throughDays = new Lines(readings, lasting.or(d -> d == time), time);
      return new Timelines(throughDays, throughDays);
    }
    Lines places = new Lines(readings, lasting, time);
    if (readings.ordered().stream().anyMatch(lasting::test)) {
      return new Timelines(places, places);
    }
    IntPredicate besideSeries = d -> time != Readings.NONE && d != readings.series();
    return new Timelines(new Lines(readings, besideSeries, time), places);
  }
}
