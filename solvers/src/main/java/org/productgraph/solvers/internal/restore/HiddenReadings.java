package org.productgraph.solvers.internal.restore;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.productgraph.internal.Parallel;
import org.productgraph.internal.Seeds;
import org.productgraph.internal.Vectors;

/** Readings hidden in a few folds, to measure how well they are filled in from the rest. */
final class HiddenReadings {
  /** One reading in this many is hidden in each fold. */
  private static final int PARTS = 10;

  private static final int MOST_FOLDS = 5;
  private static final int ENOUGH_HIDDEN = 4000;

  /** Readings are hidden in only as many samples as have this many cells. */
  private static final int MOST_CELLS = 100_000;

  private static final int FEWEST_READINGS = 20;

  /** The cells that one fold hides in one sample. */
  private record Hidden(int fold, int sample, BitSet cells) {}

  private final Readings readings;
  private final List<Hidden> hidden = new ArrayList<>();
  private final int folds;
  private boolean converged = true;

  HiddenReadings(Readings readings) {
    this.readings = readings;
    Random random = Seeds.random(readings.settings.seed(), 0);
    List<Integer> samples =
        new ArrayList<>(IntStream.range(0, readings.raw.length).boxed().toList());
    Collections.shuffle(samples, random);
    List<Integer> used =
        samples.subList(
            0, Math.min(samples.size(), Math.max(1, MOST_CELLS / readings.shape.cells())));
    long count =
        used.stream()
            .mapToLong(
                t -> Arrays.stream(readings.raw[t]).filter(value -> !Double.isNaN(value)).count())
            .sum();
    folds =
        count < FEWEST_READINGS
            ? 0
            : (int) Math.min(MOST_FOLDS, 1 + (long) ENOUGH_HIDDEN * PARTS / count);
    for (int t : used) {
      List<Hidden> parts =
          IntStream.range(0, folds).mapToObj(fold -> new Hidden(fold, t, new BitSet())).toList();
      for (int cell = 0; cell < readings.shape.cells(); cell++) {
        int part = random.nextInt(PARTS);
        if (part < folds && !Double.isNaN(readings.raw[t][cell])) {
          parts.get(part).cells().set(cell);
        }
      }
      parts.stream().filter(part -> !part.cells().isEmpty()).forEach(hidden::add);
    }
  }

  boolean isEmpty() {
    return hidden.isEmpty();
  }

  /** Returns whether the graphs of every fold have converged so far. */
  boolean isConverged() {
    return converged;
  }

  private double[][] masked(double[][] samples, int fold) {
    double[][] masked = samples.clone();
    for (Hidden part : hidden) {
      if (part.fold() == fold) {
        masked[part.sample()] = samples[part.sample()].clone();
        part.cells().stream().forEach(cell -> masked[part.sample()][cell] = Double.NaN);
      }
    }
    return masked;
  }

  private interface Filling {
    double at(int part, int cell);
  }

  private Errors errors(Filling filling) {
    Errors errors = new Errors();
    for (int k = 0; k < hidden.size(); k++) {
      int part = k;
      double[] truth = readings.raw[hidden.get(k).sample()];
      hidden.get(k).cells().stream()
          .forEach(cell -> errors.add(filling.at(part, cell) - truth[cell]));
    }
    return errors;
  }

  /** Returns the errors of the simple fills, by name. */
  Map<String, Errors> simpleFills() {
    List<double[][]> visible =
        IntStream.range(0, folds).mapToObj(fold -> masked(readings.raw, fold)).toList();
    List<Levels> means =
        visible.stream().map(samples -> Levels.of(readings, samples, false)).toList();
    Filling mean = (part, cell) -> means.get(hidden.get(part).fold()).restore(cell, 0);
    Map<String, Errors> errors = new LinkedHashMap<>();
    errors.put("mean fill", errors(mean));
    if (readings.time >= 0
        && IntStream.range(1, readings.timeGraph().size())
            .allMatch(node -> readings.timeGraph().weight(node - 1, node) > 0)) {
      errors.put(
          "linear interpolation",
          errors(
              (part, cell) ->
                  interpolate(visible.get(hidden.get(part).fold())[hidden.get(part).sample()], cell)
                      .orElseGet(() -> mean.at(part, cell))));
    }
    return errors;
  }

  private OptionalDouble interpolate(double[] sample, int cell) {
    int stride = readings.shape.stride(readings.time);
    int size = readings.shape.size(readings.time);
    int node = readings.shape.coordinate(cell, readings.time);
    IntToDoubleFunction at = other -> sample[cell + (other - node) * stride];
    OptionalInt before =
        IntStream.iterate(node, k -> k >= 0, k -> k - 1)
            .filter(k -> !Double.isNaN(at.applyAsDouble(k)))
            .findFirst();
    OptionalInt after =
        IntStream.range(node, size).filter(k -> !Double.isNaN(at.applyAsDouble(k))).findFirst();
    if (before.isEmpty() || after.isEmpty()) {
      return IntStream.concat(before.stream(), after.stream()).mapToDouble(at).findFirst();
    }
    double share = (double) (node - before.getAsInt()) / (after.getAsInt() - before.getAsInt());
    return OptionalDouble.of(
        (1 - share) * at.applyAsDouble(before.getAsInt())
            + share * at.applyAsDouble(after.getAsInt()));
  }

  /**
   * Learns levels and graphs without each fold's readings, and returns the errors for any weights.
   */
  Function<Weights, Errors> smoothing(RestorerSettings asked, boolean scaled) {
    List<FittedSmoother> fits =
        IntStream.range(0, folds)
            .mapToObj(
                fold -> FittedSmoother.of(readings, masked(readings.values(), fold), asked, scaled))
            .toList();
    converged &= fits.stream().allMatch(fit -> fit.graph.isConverged());
    double[][] estimates = new double[hidden.size()][readings.shape.cells()];
    AtomicInteger trials = new AtomicInteger();
    return weights -> {
      readings.execution().report("Choosing weights", trials.getAndIncrement(), 0);
      Parallel.forEach(
          hidden.size(),
          readings.execution(),
          (worker, k) -> {
            FittedSmoother fit = fits.get(hidden.get(k).fold());
            // The solve is judged by the gaps, whose rows are only as heavy as the weights.
            fit.smoother.solve(
                fit.rest[hidden.get(k).sample()],
                weights,
                estimates[k],
                1e-4 * Math.sqrt(Math.min(1, Vectors.sum(weights.values()))));
          });
      return errors(
          (part, cell) ->
              readings.original(
                  cell,
                  fits.get(hidden.get(part).fold()).levels.restore(cell, estimates[part][cell])));
    };
  }

  /** Returns the errors of the whole method, any alternation included. */
  Errors ofEstimates(RestorerSettings asked, Weights weights) {
    List<double[][]> estimates =
        IntStream.range(0, folds)
            .mapToObj(
                fold ->
                    FittedSmoother.of(readings, masked(readings.values(), fold), asked, false)
                        .estimate(weights)
                        .values())
            .toList();
    return errors(
        (part, cell) ->
            readings.original(
                cell, estimates.get(hidden.get(part).fold())[hidden.get(part).sample()][cell]));
  }
}
