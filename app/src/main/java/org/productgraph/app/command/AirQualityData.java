package org.productgraph.app.command;

import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.productgraph.internal.Seeds;

/**
 * The tutorial's table: synthetic hourly readings of air pollution, with the faults of real ones.
 * Stations that stand near each other share their weather, and that is the graph to be found. Each
 * also has a level of its own, a sensor that drifts, and outages.
 *
 * <p>The constants are round numbers that give readings like those of a city's PM2.5 network.
 * Deviations are those of the readings' logarithms, and distances are in kilometres.
 */
final class AirQualityData {
  private static final List<Region> REGIONS =
      List.of(new Region("coast", 0, 0), new Region("hills", 15, 26), new Region("plain", 30, 0));
  private static final int PER_REGION = 10;
  private static final double REGION_RADIUS = 13;

  private static final LocalDateTime START = LocalDateTime.of(2024, 3, 1, 0, 0);
  private static final int DAY = 24;
  private static final int HOURS = 60 * DAY;

  private static final double TYPICAL_LEVEL = 25;
  private static final double LEVEL_DEVIATION = 0.6;
  private static final double DAILY_AMPLITUDE = 0.2;
  private static final double NOISE_DEVIATION = 0.04;

  /** A drift is a random walk, which strays by about 0.4 in the sixty days. */
  private static final double DRIFT_PER_HOUR = 0.01;

  private static final double WEATHER_DEVIATION = 0.3;
  private static final double WEATHER_RANGE = 9;

  /** The correlation of the weather from one hour to the next. */
  private static final double WEATHER_MEMORY = 0.9;

  private static final int OUTAGES_PER_STATION = 4;
  private static final int LONGEST_OUTAGE = 2 * DAY;

  private record Region(String name, double x, double y) {}

  private record Station(String name, double x, double y) {}

  private final Random random;
  private final List<Station> stations = new ArrayList<>();

  /** By station and hour, with NaN in an outage. */
  private final List<double[]> readings = new ArrayList<>();

  AirQualityData(long seed) {
    random = Seeds.random(seed, -2);
    REGIONS.forEach(this::placeStations);
    List<double[]> sources = stations.stream().map(station -> weatherSource()).toList();
    for (Station station : stations) {
      readings.add(measure(weatherAt(station, sources)));
    }
  }

  /** A sunflower's spiral spreads the stations evenly over the region. */
  private void placeStations(Region region) {
    double goldenAngle = Math.PI * (3 - Math.sqrt(5));
    double angle = 2 * Math.PI * random.nextDouble();
    for (int k = 0; k < PER_REGION; k++) {
      double radius = REGION_RADIUS * Math.sqrt((k + 0.5) / PER_REGION);
      double x = region.x() + radius * Math.cos(angle + k * goldenAngle);
      double y = region.y() + radius * Math.sin(angle + k * goldenAngle);
      stations.add(new Station(region.name() + "-" + (k + 1), x, y));
    }
  }

  /** Returns a series of deviation 1 that forgets its past at the weather's rate. */
  private double[] weatherSource() {
    double fresh = Math.sqrt(1 - WEATHER_MEMORY * WEATHER_MEMORY);
    double[] series = new double[HOURS];
    series[0] = random.nextGaussian();
    for (int hour = 1; hour < HOURS; hour++) {
      series[hour] = WEATHER_MEMORY * series[hour - 1] + fresh * random.nextGaussian();
    }
    return series;
  }

  /**
   * Mixes the sources, of which there is one at each station, with weights that fade with distance.
   */
  private double[] weatherAt(Station here, List<double[]> sources) {
    double[] weather = new double[HOURS];
    double variance = 0;
    for (int k = 0; k < stations.size(); k++) {
      Station there = stations.get(k);
      double distance = Math.hypot(here.x() - there.x(), here.y() - there.y());
      double weight = Math.exp(-distance / WEATHER_RANGE);
      variance += weight * weight;
      for (int hour = 0; hour < HOURS; hour++) {
        weather[hour] += weight * sources.get(k)[hour];
      }
    }
    double scale = WEATHER_DEVIATION / Math.sqrt(variance);
    return Arrays.stream(weather).map(value -> scale * value).toArray();
  }

  private double[] measure(double[] weather) {
    double level = LEVEL_DEVIATION * random.nextGaussian();
    double[] series = new double[HOURS];
    for (int hour = 0; hour < HOURS; hour++) {
      level += DRIFT_PER_HOUR * random.nextGaussian();
      double daily = DAILY_AMPLITUDE * Math.sin(2 * Math.PI * hour / DAY);
      double noise = NOISE_DEVIATION * random.nextGaussian();
      series[hour] = TYPICAL_LEVEL * Math.exp(level + daily + weather[hour] + noise);
    }
    for (int outage = 0; outage < OUTAGES_PER_STATION; outage++) {
      int length = 1 + random.nextInt(LONGEST_OUTAGE);
      int start = random.nextInt(HOURS - length);
      Arrays.fill(series, start, start + length, Double.NaN);
    }
    return series;
  }

  /** Returns the readings as a long table, with an empty cell for each hour of an outage. */
  List<List<String>> readings() {
    List<List<String>> rows = new ArrayList<>(List.of(List.of("time", "station", "pm25")));
    for (int hour = 0; hour < HOURS; hour++) {
      String time = START.plusHours(hour).toString().replace('T', ' ');
      for (int k = 0; k < stations.size(); k++) {
        rows.add(List.of(time, stations.get(k).name(), oneDecimal(readings.get(k)[hour])));
      }
    }
    return rows;
  }

  /** Returns where the stations stand, as a table for the report's drawing. */
  List<List<String>> positions() {
    List<List<String>> rows = new ArrayList<>(List.of(List.of("station", "x", "y")));
    for (Station station : stations) {
      rows.add(List.of(station.name(), oneDecimal(station.x()), oneDecimal(station.y())));
    }
    return rows;
  }

  private static String oneDecimal(double value) {
    return Double.isNaN(value) ? "" : Double.toString(Math.round(10 * value) / 10.0);
  }
}
