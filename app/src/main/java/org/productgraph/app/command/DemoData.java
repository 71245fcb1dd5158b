package org.productgraph.app.command;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.productgraph.Factor;
import org.productgraph.LearnedGraph;
import org.productgraph.graph.SparseLaplacian;
import org.productgraph.internal.Seeds;
import org.productgraph.signal.Axis;
import org.productgraph.signal.Signals;
import org.productgraph.synthetic.SignalGenerator;

/** The demo's synthetic data: stations in three regions, by months on a ring. */
final class DemoData {
  private static final List<String> REGIONS = List.of("coast", "hills", "plain");
  private static final int PER_REGION = 10;
  private static final int MONTHS = 12;
  private static final int YEARS = 200;

  private final LearnedGraph truth;
  private final Signals signals;

  DemoData(long seed) {
    truth = LearnedGraph.of("truth", List.of(stations(Seeds.random(seed, -1)), months()));
    signals = SignalGenerator.of(truth).withNoise(0.05).withMissingRate(0.03).draw(YEARS, seed);
  }

  /**
   * In each region a station is linked to the next three around a loop; one road joins two regions.
   */
  private static Factor stations(Random random) {
    int count = REGIONS.size() * PER_REGION;
    List<String> names = new ArrayList<>();
    SparseLaplacian.Builder links = SparseLaplacian.builder(count);
    for (int station = 0; station < count; station++) {
      int first = station / PER_REGION * PER_REGION;
      names.add(REGIONS.get(station / PER_REGION) + "-" + (station - first + 1));
      for (int step = 1; step <= 3; step++) {
        links.add(station, first + (station + step) % PER_REGION, 0.4 + 0.6 * random.nextDouble());
      }
      if (station == first) {
        links.add(station, (first + PER_REGION * 3 / 2) % count, 1.5);
      }
    }
    return Factor.fixed(Axis.of("station", names), links.build().normalized());
  }

  private static Factor months() {
    SparseLaplacian.Builder links = SparseLaplacian.builder(MONTHS);
    for (int month = 0; month < MONTHS; month++) {
      links.add(month, (month + 1) % MONTHS, 1).add(month, (month + 2) % MONTHS, 0.3);
    }
    List<String> names = List.of("Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec".split(" ", -1));
    return Factor.fixed(Axis.of("month", names), links.build().normalized());
  }

  LearnedGraph truth() {
    return truth;
  }

  /** Returns the values as the table has them: around 20, to three decimals. */
  Signals signals() {
    double[][] samples = new double[YEARS][];
    Arrays.setAll(
        samples,
        year ->
            Arrays.stream(signals.sample(year))
                .map(value -> Math.rint(1000 * (20 + value)) / 1000)
                .toArray());
    return Signals.of(samples, signals.axes().toArray(new Axis[0]));
  }

  static List<List<String>> table(Signals signals) {
    List<List<String>> rows =
        new ArrayList<>(List.of(List.of("station", "month", "year", "value")));
    for (int year = 0; year < signals.samples(); year++) {
      double[] values = signals.sample(year);
      for (int cell = 0; cell < values.length; cell++) {
        String value = Double.isNaN(values[cell]) ? "" : Double.toString(values[cell]);
        rows.add(
            List.of(
                signals.axes().get(0).label(cell / MONTHS),
                signals.axes().get(1).label(cell % MONTHS),
                Integer.toString(year + 1),
                value));
      }
    }
    return rows;
  }
}
