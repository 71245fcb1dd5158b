package org.productgraph.solvers.internal.restore.smoother;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.productgraph.internal.Parallel;
import org.productgraph.internal.Vectors;
import org.productgraph.solvers.internal.restore.data.Readings;
import org.productgraph.solvers.internal.restore.holdout.Errors;
import org.productgraph.solvers.internal.restore.holdout.HiddenReadings;

/** Levels and graphs learned without each fold's readings, to try weights on those readings. */
final class SmootherTrials {
  /**
   * The most steps of a trial after the first. It starts from the best solution so far, and these
   * show which way the error moves; more made the search slower and the fills no better.
   */
  private static final int STEPS = 15;

  /** The hidden readings of one fold in one sample: those from {@code from} up to {@code to}. */
  private record Part(int fold, int sample, int from, int to) {}

  final Readings readings;
  final boolean scaled;

  private final HiddenReadings hidden;
  private final List<FittedSmoother> fits = new ArrayList<>();
  private final List<Part> parts = new ArrayList<>();

  /** The parts on which weights are compared: on large data, only a spread of them. */
  private final List<Part> compared;

  /** The solutions for the best weights so far, from which each trial starts. */
  private double[][] solutions;

  private double lowest = Double.POSITIVE_INFINITY;

  private int trials;

  /** Learns the graphs, with each node on its own scale if {@code scaled}. */
  SmootherTrials(Readings readings, HiddenReadings hidden, boolean scaled) {
    this.readings = readings;
    this.hidden = hidden;
    this.scaled = scaled;
    int cells = readings.shape.cells();
    for (int fold = 0; fold < hidden.folds(); fold++) {
      fits.add(FittedSmoother.of(readings, hidden.masked(readings.values(), fold), scaled));
      int[] own = hidden.cells(fold);
      for (int from = 0, to = 0; from < own.length; from = to) {
        while (to < own.length && own[to] / cells == own[from] / cells) {
          to++;
        }
        parts.add(new Part(fold, own[from] / cells, from, to));
      }
    }
    int most = hidden.folds() * Math.max(1, HiddenReadings.MOST_CELLS / cells);
    compared = Arrays.stream(Vectors.spread(parts.size(), most)).mapToObj(parts::get).toList();
    solutions = new double[compared.size()][cells];
  }

  /** Returns the number of cells that a trial solves for. */
  int cells() {
    return compared.size() * readings.shape.cells();
  }

  /** Returns whether the graphs of every fold have converged. */
  boolean isConverged() {
    return fits.stream().allMatch(fit -> fit.graph.isConverged());
  }

  /** Returns the {@link Errors#score} of some weights, which are tried side by side. */
  double[] scores(List<Weights> candidates) {
    readings.execution().report("Choosing weights", trials, 0);
    trials += candidates.size();
    double[][][] tried = new double[candidates.size()][compared.size()][];
    int steps = trials == 1 ? Smoother.MAX_ITERATIONS : STEPS;
    double[][] fills = new double[candidates.size()][hidden.count()];
    Parallel.forEach(
        candidates.size() * compared.size(),
        readings.execution(),
        (worker, task) -> {
          int k = task / compared.size();
          int part = task % compared.size();
          tried[k][part] = solutions[part].clone();
          fill(compared.get(part), candidates.get(k), tried[k][part], steps, fills[k]);
        });

    double[] scores = Arrays.stream(fills).mapToDouble(this::score).toArray();
    int best = Vectors.order(scores)[0];
    if (scores[best] < lowest) {
      lowest = scores[best];
      solutions = tried[best];
    }
    return scores;
  }

  private double score(double[] fills) {
    Errors errors = new Errors();
    for (Part part : compared) {
      int start = hidden.start(part.fold());
      for (int k = start + part.from(); k < start + part.to(); k++) {
        errors.add(fills[k] - hidden.truth(k));
      }
    }
    return errors.score();
  }

  /** Returns the fills of all hidden readings, by the whole method with any alternation. */
  double[] fills(Weights weights) {
    int cells = readings.shape.cells();
    if (readings.asked.paperRounds() > 1) {
      return hidden.fills(
          fold -> {
            double[][] values = fits.get(fold).estimate(weights).values();
            return cell -> readings.original(cell % cells, values[cell / cells][cell % cells]);
          });
    }
    double[] fills = new double[hidden.count()];
    Parallel.forEach(
        parts.size(),
        readings.execution(),
        (worker, k) -> {
          double[] start =
              compared.size() == parts.size() ? solutions[k].clone() : new double[cells];
          fill(parts.get(k), weights, start, Smoother.MAX_ITERATIONS, fills);
        });
    return fills;
  }

  private void fill(Part part, Weights weights, double[] solution, int steps, double[] fills) {
    FittedSmoother fit = fits.get(part.fold());
    // The solve is judged by the gaps, whose rows are only as heavy as the weights.
    double tolerance = 1e-4 * Math.sqrt(Math.min(1, Vectors.sum(weights.values())));
    fit.smoother.solve(fit.rest[part.sample()], weights, solution, tolerance, steps);
    int start = hidden.start(part.fold());
    for (int k = part.from(); k < part.to(); k++) {
      int cell = hidden.cells(part.fold())[k] % solution.length;
      fills[start + k] = readings.original(cell, fit.levels.restore(cell, solution[cell]));
    }
  }
}
